package musiclist.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Durations;
import musiclist.api.MusicList;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** The headings, track lines and totals that list formats share, before escaping. */
public final class Wording {
    private Wording() {}

    public static String heading(Artist artist) {
        String country = CellValue.text(artist.country()).text();
        return LineText.oneLine(country.isEmpty() ? artist.name() : artist.name() + " [" + country + "]");
    }

    /** Returns the album's artist where that is not the one it is filed under, with or without "The", else an empty text. */
    public static String performer(Album album) {
        String owner = album.owner().name();
        boolean same =
                ("The " + album.artist()).equalsIgnoreCase(owner) || ("The " + owner).equalsIgnoreCase(album.artist());
        return same ? "" : ifDifferent(album.artist(), owner);
    }

    /** Returns a track's artist where that is not the album's, else an empty text. */
    public static String ownArtist(Album album, Track track) {
        return ifDifferent(track.artist(), album.artist());
    }

    private static String ifDifferent(@Nullable String artist, String usual) {
        if (artist == null || artist.equals(usual)) {
            return "";
        }
        String name = LineText.oneLine(artist);
        return name.equalsIgnoreCase(LineText.oneLine(usual)) ? "" : name;
    }

    /** Returns a track's title, followed by its own artist if it has one. */
    public static String trackTitle(Album album, Track track) {
        String artist = ownArtist(album, track);
        return LineText.oneLine(artist.isEmpty() ? track.title() : track.title() + " – " + artist);
    }

    /** Returns the size of an archive or a video, which has neither tracks nor a length, else an empty text. */
    public static String sizeInPlaceOfLength(Album album) {
        if (album.seconds() != null || album.trackCount() > 0 || album.bytes() == 0) {
            return "";
        }
        long megabytes = megabytes(album.bytes());
        return megabytes < 1000 ? megabytes + " MB" : String.format(Locale.ROOT, "%.1f GB", megabytes / 1024.0);
    }

    static long megabytes(long bytes) {
        return bytes == 0 ? 0 : Math.max(1, Math.round(bytes / 1048576.0));
    }

    public static String length(@Nullable Double seconds) {
        return seconds == null ? "" : Durations.brief(seconds);
    }

    public static String options(List<String> labels) {
        return labels.isEmpty() ? "" : "[" + String.join("] [", labels) + "]";
    }

    /** Returns a function from an artist to the headings of its see-also artists. */
    public static Function<Artist, List<String>> seeAlso(MusicList list) {
        Map<String, String> headings = new HashMap<>();
        list.artists().forEach(artist -> headings.put(artist.key(), heading(artist)));
        return artist -> LineText.lines(artist.seeAlso().stream()
                .map(key -> headings.getOrDefault(key, key))
                .toList());
    }

    /** Returns the number, title and length of each track. */
    public static List<List<String>> tracks(Album album) {
        boolean severalDiscs = hasSeveralDiscs(album);
        return album.tracks().stream()
                .map(track ->
                        List.of(trackNumber(track, severalDiscs), trackTitle(album, track), length(track.seconds())))
                .toList();
    }

    public static boolean hasSeveralDiscs(Album album) {
        return album.tracks().stream()
                        .map(Track::disc)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** Returns {@code 3.}, or {@code 2-03.} on an album of several discs. */
    private static String trackNumber(Track track, boolean severalDiscs) {
        Integer number = track.trackNumber();
        if (number == null) {
            return "";
        }
        return severalDiscs && track.disc() != null
                ? track.disc() + (number < 10 ? "-0" : "-") + number + "."
                : number + ".";
    }

    public static String totals(MusicList list) {
        MusicList.Totals totals = list.totals();
        String counts = count(list.artists().size(), "artist") + ", " + count(totals.albums(), "album");
        String tracks = totals.tracks() == 0 ? "" : ", " + count(totals.tracks(), "track");
        return counts + tracks + (totals.seconds() == 0 ? "" : ", total length " + length(totals.seconds()));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
