package musiclist.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Durations;
import musiclist.api.MusicList;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** How lists for people put things into words, before a format escapes them. */
public final class Wording {
    private Wording() {}

    public static String heading(Artist artist) {
        String country = Value.text(artist.country()).text();
        return Cells.oneLine(country.isEmpty() ? artist.name() : artist.name() + " [" + country + "]");
    }

    public static String creditedTitle(Album album) {
        boolean own = album.artist().equalsIgnoreCase(album.owner().name());
        return own || album.artist().isBlank() ? album.title() : album.title() + " (" + album.artist() + ")";
    }

    public static String length(@Nullable Double seconds) {
        return seconds == null ? "" : Durations.brief(seconds);
    }

    public static String options(List<String> labels) {
        return labels.isEmpty() ? "" : "[" + String.join("] [", labels) + "]";
    }

    /** Returns what gives the headings of those whom an artist of this list refers to. */
    public static Function<Artist, List<String>> seeAlso(MusicList list) {
        Map<String, String> headings = new HashMap<>();
        list.artists().forEach(artist -> headings.put(artist.key(), heading(artist)));
        return artist -> Cells.lines(artist.seeAlso().stream()
                .map(key -> headings.getOrDefault(key, key))
                .toList());
    }

    /** Returns the number, title and length of each track. */
    public static List<List<String>> tracks(Album album) {
        boolean severalDiscs = album.tracks().stream()
                        .map(Track::disc)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        return album.tracks().stream()
                .map(track -> List.of(
                        trackNumber(track, severalDiscs), Cells.oneLine(track.title()), length(track.seconds())))
                .toList();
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
