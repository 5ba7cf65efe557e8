package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindTest extends Shelf {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zoe ete                          | Été
            lamp NOT format=mp3              | Leeds
            date:1970..1979 OR title=tape    | Leeds Tape
            country:nl --without NFT         | Leeds
            --option src=aud                 | Été
            lossless:yes bits:16             | Leeds Été
            duration:0:05..                  | Leeds
            --sort date                      | Été Leeds Dusk Tape
            --sort date:desc                 | Dusk Leeds Été Tape
            --sort artist:desc,title         | Été Tape Dusk Leeds
            --sort duration:desc --limit 2   | Leeds Été
            --tracks lamp                    | Lamp Lamp
            --tracks leeds --sort title:desc | Wick Lamp
            --tracks duration:0:04..         | Wick
            --tracks moth NOT lamp           | Wick
            """)
    void filtersAndSorts(String arguments, String expected) {
        assertThat(titles(arguments)).containsExactly(expected.split(" ", -1));
    }

    @Test
    void anIncompleteDateStandsWhereAFolderListingHasIt() {
        ml.folders("B/1965, a", "B/1971-05-01, b", "B/1971-07x, c", "B/1971-12-01, d", "B/1971-1x, e");
        ml.folders("B/1971-xx-xx, f", "B/1979-12-31, g", "B/197x, h", "B/1980, i");
        scan();
        assertThat(String.join("", titles("artist=B"))).isEqualTo("abcdefghi");
        assertThat(String.join("", titles("artist=B --sort date:desc"))).isEqualTo("ihgfedcba");
    }

    @Test
    void aDateWithItsYearLastSortsAndLiesInRangesByThatYear() {
        flac("B/a/1.flac", 1, "DATE=31.01.1999");
        flac("B/b/1.flac", 1, "DATE=May 1977");
        ml.write("B/c/album.ini", "album.date = 05/08/1981");
        scan();
        assertThat(titles("artist=B --sort date")).containsExactly("b", "c", "a");
        assertThat(titles("artist=B date:1980..1999")).containsExactly("a", "c");
        assertThat(titles("date:may")).containsExactly("b");
    }

    @Test
    void aTrackIsFoundByItsOwnArtistAndByItsAlbums() {
        flac("B/x/1 One.flac", 1, "ALBUMARTIST=Various", "ARTIST=Zither Club");
        flac("B/x/2 Two.flac", 1, "ALBUMARTIST=Various", "ARTIST=Guest");
        scan();
        assertThat(titles("--tracks artist:guest")).containsExactly("Two");
        assertThat(titles("--tracks artist~^zith")).containsExactly("One");
        assertThat(titles("--tracks artist=various --sort artist")).containsExactly("Two", "One");
        assertThat(ml.run("find", "--tracks", "artist=guest").out()).contains("Guest");
    }

    @Test
    void anAccentDoesNotSendAnArtistToTheEnd() {
        ml.folders("Étoile/First");
        scan();
        assertThat(titles("--limit 1")).containsExactly("First");
    }

    @Test
    void countsAlbumsTracksAndArtists() {
        assertThat(ml.script(
                                "find --count",
                                "find --tracks lamp --count",
                                "find --artists wick --count",
                                "find nothing --count")
                        .lines())
                .containsExactly("4", "2", "1", "0");
    }

    @Test
    void numbersItsRowsAndFitsTheTerminal() {
        assertThat(ml.run("find", "leeds").lines().get(1))
                .matches("1 +Moth Parade +1977-05-08 +Leeds +0:08 +FLAC +AUD");
        ml.onTerminal(50);
        assertThat(ml.run("find").lines()).hasSize(5).allMatch(line -> line.length() <= 50);
    }

    @Test
    void noMatchIsNoFailure() {
        Ml.Result result = ml.run("find", "nothing");
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Nothing matches");
    }

    @Test
    void hintsAtSourcesThatAnOptionMissed() {
        assertThat(ml.run("find", "--option", "AUD").err()).contains("1 album with SRC=AUD");
        assertThat(ml.run("find", "moth", "--option", "AUD").err()).isEmpty();
        assertThat(ml.script("find moth", "find --selected --option AUD").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "titel:x, title",
        "--sort titel, title",
        "--sort date:up, asc or desc",
        "--limit x, --limit",
        "--tracks --artists, not both"
    })
    void aMistakeIsAUsageErrorThatNamesIt(String arguments, String message) {
        assertThat(ml.run(2, ("find " + arguments).split(" ", -1)).err()).contains(message);
    }

    @Test
    void jsonHasThePromisedKeys() {
        JsonNode album = ml.json("find", "ete").get(0);
        assertThat(Json.row(
                        album,
                        "root",
                        "online",
                        "artistKey",
                        "artist",
                        "date",
                        "title",
                        "seconds",
                        "duration",
                        "options",
                        "notes"))
                .isEqualTo(ml.root() + "|true|Zoë|Zoë|1969|Été|2|00:00:02|{SRC:AUD,GEN:true}|[]");
        assertThat(album.get("path").asText())
                .isEqualTo(ml.path("Zoë/" + album.get("key").asText()).toString());
        JsonNode track = album.get("tracks").get(0);
        assertThat(Json.row(
                        track,
                        "key",
                        "disc",
                        "trackNumber",
                        "title",
                        "artist",
                        "duration",
                        "format",
                        "sampleRate",
                        "channels",
                        "bits",
                        "lossless",
                        "problem"))
                .isEqualTo("01 Soot.flac|-|1|Soot|-|00:00:02|FLAC|44100|2|16|true|-");
        assertThat(Json.row(track, "fingerprint", "bytes")).matches("[0-9a-f]{32}\\|\\d+");
        assertThat(Json.rows(ml.json("find", "tape"), "options", "notes", "tracks"))
                .containsExactly("{}|[]|[]");
    }

    @Test
    void statsTotalsWhatMatches() {
        assertThat(Json.row(ml.json("stats"), "artists", "albums", "tracks", "decades"))
                .isEqualTo("2|4|4|{1960s:1,1970s:1,1980s:1,no date:1}");
        assertThat(ml.run("stats", "leeds").out())
                .startsWith("1 artist, 1 album, 2 tracks, 00:00:08")
                .contains("FLAC  1  █");
    }
}
