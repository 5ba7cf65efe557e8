package musiclist.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.Track;

/** A few albums, and pages made of them. */
final class SampleAlbums {
    static final Artist OWLS = new Artist("Owls [NL]", "alt-owls", "Owls", "NL", List.of("From Delft"), List.of("dk"));
    static final Artist SONDAG = new Artist("dk", null, "Søndag Café", null, List.of(), List.of());

    static final Album PARADISO = album(OWLS, "1977-05-08", "Paradiso", "FLAC", "AUD GEN=1 SHELF=B12", "Dawn", "Été");
    static final Album LOW_TIDE = album(OWLS, "1979", "Low Tide", "MP3", "OFF GEN=0 NFT=no", "Mudflats");
    static final Album RADIO = album(OWLS, "197x", "Radio Tape", "", "SRC=AUD");
    static final Album HAVNEFEST = album(SONDAG, "1978-07-02", "Havnefest", "FLAC", "SBD GEN=2", "Natbus");
    static final Album ODDS = album(SONDAG, null, "Odds", "", "");
    static final List<Album> BY_ARTIST = List.of(PARADISO, LOW_TIDE, RADIO, HAVNEFEST, ODDS);
    static final List<Album> BY_DATE = List.of(PARADISO, HAVNEFEST, LOW_TIDE, RADIO, ODDS);

    private SampleAlbums() {}

    /** Takes the options with spaces between. Each song lasts 1:01. */
    static Album album(Artist owner, String date, String title, String format, String options, String... songs) {
        Map<String, String> values = new LinkedHashMap<>();
        options.replace(' ', '\n')
                .lines()
                .map(option -> option.split("=", 2))
                .forEach(pair -> values.put(pair[0], pair.length == 1 ? "true" : pair[1]));
        List<Track> tracks = new ArrayList<>();
        for (String song : songs) {
            tracks.add(track(1, tracks.size() + 1, song, null));
        }
        return new Album(
                owner,
                "folder-name",
                owner.name(),
                date,
                title,
                songs.length == 0 ? null : 61.0 * songs.length,
                new Options(values),
                List.of(),
                format.isEmpty() ? List.of() : List.of(format),
                0,
                songs.length,
                Instant.EPOCH,
                tracks,
                Map.of(),
                date);
    }

    /** Returns an album with these facts, and with its date read as this one. */
    static Album with(Album album, Map<Fact, String> facts, String isoDate) {
        return new Album(
                album.owner(),
                album.key(),
                album.artist(),
                album.date(),
                album.title(),
                album.seconds(),
                album.options(),
                album.notes(),
                album.formats(),
                album.bytes(),
                album.trackCount(),
                album.added(),
                album.tracks(),
                facts,
                isoDate);
    }

    static Track track(Integer disc, Integer number, String title, String artist) {
        return new Track(
                "file-name.flac",
                disc,
                number,
                title,
                artist,
                null,
                null,
                "Tagged Genre",
                61.0,
                null,
                null,
                0,
                null,
                null);
    }

    /** Returns one artist's shows, titled {@code Show 0.} and up. */
    static List<Album> shows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> album(OWLS, "" + (1970 + i % 30), "Show " + i + ".", "FLAC", "SHNID=" + (i + 10)))
                .toList();
    }

    static MusicList list(String title, List<Album> albums, boolean grouped, boolean tracks) {
        MusicList.Totals totals = new MusicList.Totals(
                albums.size(),
                albums.stream().mapToLong(Album::trackCount).sum(),
                albums.stream()
                        .mapToDouble(album -> requireNonNullElse(album.seconds(), 0.0))
                        .sum(),
                0);
        return new MusicList(
                title, albums.stream().map(Album::owner).distinct().toList(), albums, totals, grouped, tracks);
    }

    static String grouped(List<Album> albums) {
        return page(list("My Tapes", albums, true, true), Map.of());
    }

    static String ungrouped(List<Album> albums) {
        return page(list("My Tapes", albums, false, true), Map.of());
    }

    static String page(MusicList list, Map<String, String> settings) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new HtmlExporter().export(list, new ExportRequest(settings, null), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Returns a page with this text wherever an owner's text can stand. */
    static String everywhere(String text, boolean grouped) {
        Artist artist = new Artist(text, text, text, text, List.of(text), List.of(text), text);
        Album album = new Album(
                artist,
                text,
                "by " + text,
                text,
                text,
                1.0,
                new Options(new TreeMap<>(Map.of("X", "is " + text, "SRC", "from " + text))),
                List.of(text),
                List.of(text),
                0,
                1,
                Instant.EPOCH,
                List.of(track(1, 1, text, text)),
                Map.of(Fact.VENUE, "Hall " + text, Fact.CITY, "Town " + text, Fact.LINEAGE, text, Fact.TAPER, text),
                "1977");
        return page(
                list("List " + text, List.of(album), grouped, true),
                Map.of("intro", "See " + text, "legend", "X=means " + text.replace(";", "")));
    }
}
