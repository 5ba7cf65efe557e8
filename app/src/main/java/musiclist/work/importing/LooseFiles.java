package musiclist.work.importing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.Layers;
import musiclist.base.text.FileNames;
import musiclist.catalog.AlbumSummary;
import org.jspecify.annotations.Nullable;

/** Audio files that have no folder to themselves: which side files are theirs, and what their new folder is called. */
final class LooseFiles {
    /** What is left of the disc and the track in the start that the names of a show's files share. */
    private static final Pattern NUMBER_AT_END =
            Pattern.compile("(?i)[-_. ]*(?:(?:cd|d|s)\\d*)?(?:t\\d*|(?<=[-_. ])0)?[-_. ]*$");

    private final ShowFolder show;
    private final List<String> audio;

    LooseFiles(ShowFolder show) {
        this.show = show;
        audio = show.layers(show.main()).audio().stream().map(AudioFile::key).toList();
    }

    /** Returns the keys of the audio files, and of the side files that are named like them or that name them. */
    List<String> keys() {
        Layers layers = show.layers(show.main());
        boolean ownFolder = !show.download().isFiles() && hasNamedFolder();
        Stream<String> side = layers.sideFiles().stream()
                .filter(key -> ownFolder
                        || isNamedLikeAudio(key)
                        || BesideFiles.listsOnly(FileNames.resolve(show.path(), key), audio));
        return Stream.concat(audio.stream(), side).toList();
    }

    /** Returns whether the folder that they lie in is named after their album, and so gives its name. */
    boolean hasNamedFolder() {
        return !show.main().location().isLoose()
                && (AlbumName.parse(show.name(), List.of()).isShow()
                        || (!show.download().isFiles() && !GroupNames.isGeneric(show.name())));
    }

    boolean areOneAlbum() {
        return hasNamedFolder() || folderName() != null;
    }

    /** Returns a name from their tags or their own names, or null if nothing shows that they are one album. */
    @Nullable
    String folderName() {
        AlbumSummary summary = show.main().summary();
        if (summary.filingHints().contents() == FilingHints.Contents.SEVERAL_ALBUMS) {
            return null;
        }
        if (show.download().library().resolve(show.main()).title().layer().compareTo(Layer.CUE) >= 0) {
            boolean dated = summary.date() == null
                    || AlbumName.parse(summary.title(), List.of()).date() != null;
            return (dated ? "" : summary.date() + ", ") + summary.title();
        }
        String shared = sharedName();
        return audio.size() == 1 || AlbumName.parse(shared, List.of()).isShow() ? shared : null;
    }

    private String sharedName() {
        String start = FileNames.stem(FileNames.lastName(audio.get(0)));
        if (audio.size() == 1) {
            return start;
        }
        for (String key : audio) {
            while (!FileNames.lastName(key).startsWith(start)) {
                start = start.substring(0, start.length() - 1);
            }
        }
        return NUMBER_AT_END.matcher(start).replaceFirst("");
    }

    private boolean isNamedLikeAudio(String key) {
        String shared = sharedName();
        boolean named = audio.stream().anyMatch(file -> key.startsWith(FileNames.stem(file) + "."))
                || (AlbumName.parse(shared, List.of()).isShow() && key.startsWith(shared));
        return named && (isUsualSideFile(key) || UnfinishedFiles.matches(key));
    }

    private static boolean isUsualSideFile(String key) {
        SideFileKind kind = SideFileKind.of(key);
        return kind.namesFiles()
                || kind == SideFileKind.INFO
                || kind == SideFileKind.PICTURE
                || kind == SideFileKind.INI
                || FileNames.extension(key).matches("log|lrc");
    }
}
