package musiclist.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WantListOptionTest extends LibraryFixture {
    private static final String NIGHT = "Glass Ferry - 1977-05-08";

    @BeforeEach
    void threeSourcesOfOneNightAndTwoOtherShows() {
        flac("Glass Ferry/1977-05-08, Old Mill [SBD]/1.flac", 1);
        flac("Glass Ferry/1977-05-08, Old Mill [AUD]/1.flac", 2);
        flac("Glass Ferry/1977-05-08, Balcony [AUD]/1.flac", 3);
        flac("Glass Ferry/1978-03-25, Corn Exchange [AUD]/1.flac", 4);
        flac("Glass Ferry/1979-01-20, Cellar [NFT]/1.flac", 5);
        scan();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (SBD)                                 | 00:00:01
        - Balcony                             | 00:00:03
        - Old Mill [AUD] (FLAC)               | 00:00:02
        - Old Mill                            | 00:00:01 00:00:02
        [AUD] [TAPER=Ann] [LENGTH=0:03] (FLAC) | 00:00:03
        """)
    void aLinePicksAmongTheAlbumsOfItsNight(String rest, String lengths) {
        Ml.Result found = ml.run("find", "--json", "--list", list(NIGHT + " " + rest));
        assertThat(Json.rows(found.json(), "duration")).containsExactlyInAnyOrder(lengths.split(" "));
        assertThat(found.err().contains("matches 2 albums")).isEqualTo(lengths.contains(" "));
    }

    @Test
    void goesWithTheRestOfTheFilter() {
        String list = list(NIGHT, "Glass Ferry - 1978-03-25");
        Ml.Result found = ml.run("find", "--count", "mill", "--option", "AUD", "--list", list);
        assertThat(found.out()).isEqualTo("1\n");
        assertThat(found.err()).contains("leaves out 1 line").doesNotContain("matches");
        assertThat(ml.run("export", "text", "--list", list).out())
                .contains("Corn Exchange")
                .doesNotContain("Cellar");
    }

    @Test
    void aListThatMatchesNothingChoosesNothing() {
        String list = list("The Night Trams - 1981-11-26");
        for (String command : List.of(
                "find",
                "find --artists",
                "find --tracks",
                "show",
                "verify",
                "dupes",
                "check",
                "set album.title=x",
                "tag A=b --yes")) {
            Ml.Result result = ml.script("find --count", command + " --json --list \"" + list + "\"");
            assertThat(result.out()).as(command).isEqualTo("5\n[]\n");
            assertThat(result.err()).contains("line 1 of the list matches no album: The Night Trams");
        }
    }

    @Test
    void theListItselfStatesItsArtistAndTheOrderOfItsDates() {
        assertThat(ml.run(1, "find", "--list", list("5/8/77")).err()).contains("write the name in a line above");
        assertThat(ml.run(2, "find", "--list", list("Glass Ferry", "5/8/77")).err())
                .contains("such as mm/dd/yy");
        assertThat(ml.run("find", "--count", "--list", list("Glass Ferry", "mm/dd/yy", "5/8/77"))
                        .out())
                .isEqualTo("3\n");
    }

    @Test
    void readsStandardInput() {
        InputStream in = new ByteArrayInputStream((NIGHT + " (SBD)\n").getBytes(UTF_8));
        assertThat(ml.start(in, "find", "--count", "--list", "-").out()).isEqualTo("1\n");
    }

    @Test
    void choosesTheAlbumsOfAChange() {
        ml.run("set", "album.taper=Ann", "--list", list(NIGHT), "--where", "option:AUD", "--yes");
        assertThat(Json.rows(ml.json("find", "taper=Ann"), "title")).containsExactlyInAnyOrder("Old Mill", "Balcony");
    }

    @Test
    void copyFillsTheParcelAndNamesWhatItLacks() {
        String heading = "Want list from My Tapes (4 albums)\n";
        String list = list(
                heading,
                NIGHT + " - Old Mill [SBD] (FLAC)",
                "Glass Ferry - 1979-01-20 - Cellar",
                "Glass Ferry - 1978-03-25 [SBD]",
                "Glass Ferry - 1990-01-01");
        Path parcel = ml.home().resolveSibling("parcel");
        Ml.Result result = ml.run(1, "copy", "--list", list, "--trade", "--to", parcel.toString(), "--json");
        assertThat(Json.rows(result.json().get("missing"), "line", "problem"))
                .containsExactly(
                        "4|matches only albums that are not for trade",
                        "5|matches only another source of that show",
                        "6|matches no album");
        assertThat(parcel.resolve("Glass Ferry").toFile().list()).containsExactly("1977-05-08, Old Mill [SBD]");
        assertThat(ml.run("copy", "--list", list(heading, NIGHT + " [SBD]"), "--to", parcel.toString())
                        .err())
                .isEmpty();
    }

    @Test
    void copyNamesTheDiskOfAShelvedShow() throws IOException {
        String list = list(NIGHT + " [SBD]");
        Files.move(ml.path(""), ml.home().resolveSibling("shelved"));
        assertThat(ml.run(
                                1,
                                "copy",
                                "--list",
                                list,
                                "--to",
                                ml.home().resolveSibling("parcel").toString())
                        .err())
                .contains("line 1 of the list matches only albums on a disk that is offline (\"");
    }

    private String list(String... lines) {
        ml.write("../wants.txt", String.join("\n", lines) + "\n");
        return ml.path("../wants.txt").normalize().toString();
    }
}
