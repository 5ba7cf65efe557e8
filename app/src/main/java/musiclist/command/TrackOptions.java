package musiclist.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.files.RealPaths;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.PathLookup;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.work.tagging.TrackChoice;

/** Which tracks and audio files a command acts on: those of {@code --track} and {@code --file}, and those selected. */
public final class TrackOptions {
    public static final Option TRACK = Option.repeated("track", "N", "Only this track; 2.3 is track 3 of disc 2");
    public static final Option FILE =
            Option.repeated("file", "FILE", "Only this file").completing(Completion.PATHS);

    public static final String WORD_ADVICE =
            "Choose albums with --where QUERY, and files with --file FILE. A value with spaces goes in double quotes.";

    private final FilterOptions filters;
    private final TargetOptions targets;

    public TrackOptions(FilterOptions filters, TargetOptions targets) {
        this.filters = filters;
        this.targets = targets;
    }

    public TrackChoice choice(Call call, Library library) {
        List<TrackChoice.TrackNumber> tracks = call.arguments().values(TRACK).stream()
                .map(TrackChoice.TrackNumber::parse)
                .toList();
        return new TrackChoice(usesSelection(call) ? selectedTracks(library) : Map.of(), tracks, files(call));
    }

    /** Returns the albums, for which the path of a {@code --file} is enough. Ends the command if there are none. */
    public List<CatalogAlbum> albums(Call call, Library library) {
        List<CatalogAlbum> around = targets.areNamed(call) || usesSelection(call)
                ? List.of()
                : new PathLookup(library)
                        .albumsAround(files(call).stream()
                                .map(TrackChoice.FileName::path)
                                .filter(Files::exists)
                                .toList());
        return around.isEmpty() ? targets.albums(call, library) : around;
    }

    private boolean usesSelection(Call call) {
        return !targets.areNamed(call) && filters.selection().made();
    }

    private static List<TrackChoice.FileName> files(Call call) {
        return call.arguments().values(FILE).stream()
                .map(typed -> new TrackChoice.FileName(typed, inRealFolder(call.path(typed))))
                .toList();
    }

    private Map<Long, Set<Integer>> selectedTracks(Library library) {
        Map<Long, Set<Integer>> rows = new HashMap<>();
        for (Row row : filters.selection().rows(library)) {
            if (row instanceof Row.OfTrack track) {
                rows.computeIfAbsent(track.album().id(), album -> new HashSet<>())
                        .add(track.index());
            }
        }
        return rows;
    }

    private static Path inRealFolder(Path file) {
        Path folder = file.getParent();
        return folder == null ? file : RealPaths.of(folder).resolve(file.getFileName());
    }
}
