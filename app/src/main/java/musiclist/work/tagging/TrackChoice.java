package musiclist.work.tagging;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.Track;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/**
 * The files of an album that the user chose. An empty component allows all.
 *
 * @param rows the selected tracks, by album and index
 * @param tracks the tracks that were given by number
 * @param files the files that were given
 */
public record TrackChoice(Map<Long, Set<Integer>> rows, List<TrackNumber> tracks, List<FileName> files) {
    /** A track as {@code 3}, or with its disc as {@code 2.3}. */
    public record TrackNumber(@Nullable Integer disc, int number) {
        private static final Pattern FORM = Pattern.compile("(?:(\\d{1,4})\\.)?(\\d{1,6})");

        public static TrackNumber parse(String text) {
            Matcher form = FORM.matcher(text);
            if (!form.matches()) {
                throw new UsageError(
                        "--track takes a number such as 3, or 2.3 for the third track of disc 2, not \"" + text + "\"");
            }
            return new TrackNumber(
                    form.group(1) == null ? null : Integer.valueOf(form.group(1)), Integer.parseInt(form.group(2)));
        }

        boolean matches(Track track) {
            return Objects.equals(track.trackNumber(), number)
                    && (disc == null || disc.equals(requireNonNullElse(track.disc(), 1)));
        }

        @Override
        public String toString() {
            return (disc == null ? "" : disc + ".") + number;
        }
    }

    /** A file as it was typed, which may be its path below the album, and as a path from the current folder. */
    public record FileName(String typed, Path path) {
        boolean matches(String key, Path file) {
            return file.equals(path)
                    || key.equals(typed)
                    || FileNames.display(key).equals(typed)
                    || FileNames.display(key).equals(typed.replace('\\', '/'));
        }
    }

    /** Returns whether it allows all. */
    public boolean isEmpty() {
        return !picksTracks() && files.isEmpty();
    }

    /** Returns the album's chosen tracks that have a file. */
    public List<Track> among(Library library, CatalogAlbum album) {
        List<Track> all = library.tracks(album);
        List<Track> chosen = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Track track = all.get(index);
            String key = track.key();
            if (key != null
                    && admits(album, index, track)
                    && admits(key, FileNames.resolve(library.folder(album), key))) {
                chosen.add(track);
            }
        }
        return chosen;
    }

    boolean picksTracks() {
        return !rows.isEmpty() || !tracks.isEmpty();
    }

    private boolean admits(CatalogAlbum album, int index, Track track) {
        return (rows.isEmpty() || rows.getOrDefault(album.id(), Set.of()).contains(index))
                && (tracks.isEmpty() || tracks.stream().anyMatch(number -> number.matches(track)));
    }

    private boolean admits(String key, Path file) {
        return files.isEmpty() || files.stream().anyMatch(name -> name.matches(key, file));
    }
}
