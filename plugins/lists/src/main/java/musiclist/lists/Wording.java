package musiclist.lists;

import java.util.List;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Durations;
import musiclist.api.MusicList;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** How lists for people put things into words, before a format escapes them. */
final class Wording {
    private Wording() {}

    static String heading(Artist artist) {
        return artist.country() == null ? artist.name() : artist.name() + " [" + artist.country() + "]";
    }

    static String creditedTitle(Album album) {
        boolean own = album.artist().equalsIgnoreCase(album.owner().name());
        return own || album.artist().isBlank() ? album.title() : album.title() + " (" + album.artist() + ")";
    }

    static String length(@Nullable Double seconds) {
        return seconds == null ? "" : Durations.brief(seconds);
    }

    static String options(Album album) {
        List<String> labels = album.options().labels();
        return labels.isEmpty() ? "" : "[" + String.join("] [", labels) + "]";
    }

    /** Returns {@code 3.}, or {@code 2-03.} on an album of several discs. */
    static String trackNumber(Track track, boolean severalDiscs) {
        Integer number = track.trackNumber();
        if (number == null) {
            return "";
        }
        return severalDiscs && track.disc() != null
                ? track.disc() + (number < 10 ? "-0" : "-") + number + "."
                : number + ".";
    }

    static String totals(MusicList list) {
        MusicList.Totals totals = list.totals();
        String counts = count(list.artists().size(), "artist") + ", " + count(totals.albums(), "album");
        String tracks = totals.tracks() == 0 ? "" : ", " + count(totals.tracks(), "track");
        return counts + tracks + (totals.seconds() == 0 ? "" : ", total length " + length(totals.seconds()));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
