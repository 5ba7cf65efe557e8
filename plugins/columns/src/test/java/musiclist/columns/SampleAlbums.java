package musiclist.columns;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Fact;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.Track;

/** Albums by the Owls, and lists made of them. */
final class SampleAlbums {
    static final Artist OWLS = new Artist("owls", null, "Owls", "NL", List.of(), List.of());

    private SampleAlbums() {}

    /** Takes options such as {@code AUD GEN=1}. */
    static Album show(String title, Map<Fact, String> facts, String options, Track... tracks) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of(options.split(" ", -1))
                .filter(option -> !option.isEmpty())
                .map(option -> option.split("=", 2))
                .forEach(parts -> values.put(parts[0], parts.length == 1 ? "true" : parts[1]));
        return new Album(
                OWLS,
                "k",
                "Owls",
                "8 May 1977",
                title,
                3723.4,
                new Options(values),
                List.of("Cut\nshort", " ", "Hiss"),
                List.of("FLAC", "MP3"),
                3 << 20,
                tracks.length,
                Instant.EPOCH,
                List.of(tracks),
                facts,
                "1977-05-08");
    }

    static Album archive(String artist, long bytes) {
        return new Album(
                OWLS,
                "k",
                artist,
                null,
                "Packed",
                null,
                Options.NONE,
                List.of(),
                List.of("ZIP"),
                bytes,
                0,
                Instant.EPOCH,
                List.of());
    }

    static Track track(int disc, int number, String artist) {
        return new Track(null, disc, number, "Song", artist, null, null, null, 61.0, null, null, 0, null, null);
    }

    static MusicList list(boolean grouped, Album... albums) {
        return new MusicList(
                "List", List.of(OWLS), List.of(albums), new MusicList.Totals(albums.length, 0, 0, 0), grouped, false);
    }
}
