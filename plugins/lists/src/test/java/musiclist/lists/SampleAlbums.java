package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Track;

/** A few albums, and lists made of them. */
final class SampleAlbums {
    static final Artist OWLS = new Artist("Owls [NL]", null, "Owls", "NL", List.of("From Delft"), List.of("Kiri [JP]"));
    static final Artist KIRI = new Artist("Kiri [JP]", null, "霧", "JP", List.of(), List.of());

    static final Album LIVE = new Album(
            OWLS,
            "1977-05-08, Paradiso [AUD]",
            "Owls",
            "1977-05-08",
            "Paradiso",
            3723.4,
            new Options(new TreeMap<>(Map.of("AUD", "true", "GEN", "1", "NFT", "no", "SRC", "FM"))),
            List.of("Cut at the flip"),
            List.of("FLAC"),
            2000,
            2,
            Instant.EPOCH,
            List.of(track(1, "Dawn", 61.0), track(2, "Long Night >", 3662.4)));

    private SampleAlbums() {}

    static Album tape(Artist owner, String artist, String date, String title, Double seconds) {
        return new Album(
                owner,
                title,
                artist,
                date,
                title,
                seconds,
                Options.NONE,
                List.of(),
                List.of(),
                0,
                0,
                Instant.EPOCH,
                List.of());
    }

    /** Returns a show by the Owls, with a track by each of these artists. */
    static Album show(String title, Map<Fact, String> facts, Map<String, String> options, String... artists) {
        List<Track> tracks = new ArrayList<>();
        for (String artist : artists) {
            int number = tracks.size() + 1;
            tracks.add(new Track(
                    number + ".flac", 1, number, "Song", artist, null, null, null, 60.0, null, null, 0, null, null));
        }
        return new Album(
                OWLS,
                "k",
                "Owls",
                "1977",
                title,
                null,
                new Options(new TreeMap<>(options)),
                List.of(),
                List.of(),
                0,
                tracks.size(),
                Instant.EPOCH,
                tracks,
                facts,
                "1977");
    }

    static Album archive(String format, long bytes) {
        return new Album(
                KIRI,
                "k",
                "霧",
                "1970",
                "Packed",
                null,
                Options.NONE,
                List.of(),
                List.of(format),
                bytes,
                0,
                Instant.EPOCH,
                List.of());
    }

    /** Returns a tape whose date, title, note and artist's name, country and note are all this text. */
    static Album allOf(String text) {
        Artist owner = new Artist("k", null, text, text, List.of(text), List.of());
        return new Album(
                owner,
                "k",
                text,
                text,
                text,
                null,
                Options.NONE,
                List.of(text),
                List.of(),
                0,
                0,
                Instant.EPOCH,
                List.of());
    }

    static String export(ListExporter exporter, boolean grouped, boolean tracks, Album... albums) throws IOException {
        return export(exporter, Map.of(), grouped, tracks, albums);
    }

    static String export(
            ListExporter exporter, Map<String, String> settings, boolean grouped, boolean tracks, Album... albums)
            throws IOException {
        List<Album> all = List.of(albums);
        MusicList.Totals totals = new MusicList.Totals(
                all.size(),
                all.stream().mapToLong(Album::trackCount).sum(),
                all.stream()
                        .mapToDouble(album -> requireNonNullElse(album.seconds(), 0.0))
                        .sum(),
                0);
        List<Artist> artists = all.stream().map(Album::owner).distinct().toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.export(
                new MusicList("My Tapes", artists, all, totals, grouped, tracks),
                new ExportRequest(settings, null),
                out);
        return out.toString(UTF_8);
    }

    private static Track track(int disc, String title, double seconds) {
        StreamInfo stream = new StreamInfo("FLAC", seconds, 0, 44_100, 2, 16, true, 900, "ab12");
        return new Track(
                "d" + disc + ".flac", disc, 1, title, null, null, null, null, seconds, null, stream, 1000, null, null);
    }
}
