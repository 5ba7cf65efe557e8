package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import musiclist.testing.FakeTty;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every command. */
class ConventionsTest extends LibraryFixture {
    /** Objects whose keys are data, or differ from block to block. */
    private static final Set<String> OPEN = Set.of("options", "decades", "formats", "topArtists", "disks", "blocks");

    @BeforeEach
    void twoAlbums() {
        flac("Band/1970, One [AUD]/01 Song.flac", 1, "GENRE=Folk", "REPLAYGAIN_TRACK_GAIN=-1.00 dB");
        tracks("Band/1971, Two/02 Tune.flac");
        scan();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "find zzz",
                "show zzz",
                "check zzz",
                "dupes zzz",
                "verify zzz",
                "checksum md5 zzz",
                "checksum md5 zzz --write",
                "set album.title=x --where zzz",
                "unset album.title --where zzz",
                "unset album.title --where one",
                "edit --where zzz",
                "play zzz",
                "open zzz",
                "tag A=b --where zzz",
                "tag --export --where zzz",
                "cover --remove --where zzz",
                "gain --where zzz",
                "move --tidy --where zzz",
                "spectrum --where zzz",
                "blocks --padding 0 --where zzz",
                "blocks --export-cue --where zzz",
                "gain --write --where zzz",
                "checksum accuraterip zzz",
                "find --songs zzz",
                "lookup --where zzz",
                "cover --extract --where one",
                "undo --list"
            })
    void nothingToReportIsAnEmptyList(String line) {
        assertThat(ml.script(line + " --json").out()).isEqualTo("[]\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "find zzz",
                "show zzz",
                "check zzz",
                "dupes zzz",
                "verify zzz",
                "checksum md5 zzz",
                "stats zzz",
                "export text zzz"
            })
    void aFilterThatMatchesNothingIsSaidOnce(String line) {
        assertThat(ml.script(line).err()).isEqualTo("Nothing matches.\n");
    }

    @Test
    void everyKeyIsInTheManualAndMeansTheSameEverywhere() throws IOException {
        flac("../new/Band - 1980-01-02 - Old Mill/01.flac", 2);
        Set<String> keys = new TreeSet<>();
        for (String line : List.of(
                "scan",
                "roots",
                "check",
                "plugins",
                "version",
                "find",
                "find --tracks",
                "find --artists",
                "verify",
                "show --why",
                "play one --dry-run",
                "open one --dry-run",
                "stats",
                "set album.title=x --where one",
                "tag A=b --where two --yes",
                "tag --export --where two",
                "gain --where two",
                "gain --write --where two --dry-run",
                "blocks --padding 1k --where two --dry-run",
                "find --songs",
                "move --name {title} --where two --dry-run",
                "import new --to music --dry-run",
                "copy --to stick",
                "dupes --one-disk",
                "torrent --where two --output x.torrent",
                "torrent --where two --check x.torrent",
                "spectrum --where two",
                "backup saved.zip",
                "restore saved.zip",
                "checksum md5",
                "checksum md5 --write",
                "undo",
                "inspect \"music/Band/1971, Two/02 Tune.flac\"",
                "forget music")) {
            JsonNode value = oneValue(ml.script(line + " --json"));
            assertThat(value).as(line).isNotEmpty();
            collect(value, keys);
            assertValuesFitTheirKeys(line, value);
        }
        assertThat(Files.readString(Path.of("../docs/json.md")).split("\\W+")).containsAll(keys);
    }

    @ParameterizedTest
    @ValueSource(strings = {"set album.title=x --where band", "tag A=b --where band", "checksum md5 --write"})
    void aQuestionStaysOutOfTheJsonAndANoIsNoFailure(String line) throws IOException {
        ml.onTerminal(200, "n", "y");
        Ml.Result refused = ml.run((line + " --json").split(" "));
        assertThat(oneValue(refused)).isEmpty();
        assertThat(refused.err()).contains("1970, One", "1971, Two", "Nothing was changed.");
        assertThat(oneValue(ml.run((line + " --json").split(" "))).findValuesAsText("written"))
                .containsExactly("true", "true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tag A=b --where two",
                "blocks --padding 1k --where two",
                "gain --remove --where one",
                "move --name {title} --where two",
                "import new --to music"
            })
    void audioFilesChangeOnlyAfterAYes(String line) {
        flac("../new/Band - 1980-01-02 - Old Mill/01.flac", 2);
        assertThat(ml.script(1, line).err())
                .containsPattern("error: nothing was changed. To .+, add --yes; --dry-run shows the change.");
        FakeTty tty = ml.onTerminal(80, "");
        assertThat(ml.run(line.split(" ", -1)).err()).endsWith("Nothing was changed.\n");
        assertThat(tty.questions()).singleElement().asString().matches("[A-Z].+\\? \\[y/N]");
        assertThat(ml.json("undo", "--list")).isEmpty();
        ml.run((line + " --yes").split(" ", -1));
        assertThat(ml.json("undo", "--list")).hasSize(1);
    }

    @Test
    void restoreAsksOnATerminalBeforeItReplacesAlbums() {
        ml.run("backup", "saved.zip");
        tracks("Band/1972, Three/01.flac");
        scan();
        FakeTty tty = ml.onTerminal(80, "n");
        assertThat(ml.run("restore", "saved.zip").err()).isEqualTo("Nothing was changed.\n");
        assertThat(tty.questions()).containsExactly("Replace the catalog, which has 1 disk with 3 albums? [y/N]");
        assertThat(albums("title")).hasSize(3);
        ml.run("restore", "saved.zip", "--yes");
        assertThat(albums("title")).hasSize(2);
    }

    @Test
    void anEmptyCatalogIsNamedAsTheCause() {
        ml.run("forget", "music");
        for (String line : List.of(
                "find",
                "show",
                "stats",
                "check",
                "roots",
                "verify",
                "dupes",
                "checksum md5",
                "copy --to stick",
                "export text",
                "play",
                "open x",
                "set album.title=x",
                "tag A=b --where x",
                "gain",
                "move --tidy",
                "spectrum",
                "backup saved.zip")) {
            assertThat(ml.start(InputStream.nullInputStream(), line.split(" ", -1))
                            .err())
                    .as(line)
                    .containsOnlyOnce("Start with: scan FOLDER");
        }
    }

    @Test
    void aDryRunOfChecksumWritesNothing() {
        assertThat(ml.run("checksum", "md5", "--write", "--dry-run").lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("Would write "));
        assertThat(ml.run(1, "undo", "--json").out()).isEqualTo("[]\n");
        assertThat(ml.run("checksum", "md5", "--write").lines()).hasSize(2).allMatch(line -> line.startsWith("Wrote "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            search one                      | Did you mean find?
            ml find                         | leave it out
            find --where one                | needs no flag
            set album.title=x --option AUD  | --where option:NAME
            set album.title=Old Mill        | goes in double quotes
            export text --json              | export json
            move one --tidy                 | Choose albums with --where QUERY
            gain 01.flac                    | files with --file FILE
            edit one                        | Choose albums with --where QUERY
            tag one A=b                     | a query after --where
            set nft=yes                     | album.option[NFT]
            convert one                     | Did you mean copy --as FORMAT?
            export --output list.pdf        | no format writes .pdf files
            forget Blue 2TB                 | goes in double quotes
            backup                          | FILE: The zip file to write
            move --tidy -y                  | Did you mean --yes?
            move --tidy -n                  | Did you mean --dry-run?
            copy --output stick             | Did you mean --to?
            copy --to stick --yes           | It asks no question
            import new                      | The roots are music.
            checksum sha                    | takes ffp, md5, st5, sfv or accuraterip, not "sha"
            """)
    void aLikelyMistakeGetsTheRightWords(String line, String advice) {
        assertThat(ml.script(2, line).err()).contains(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan", "inspect", "import --to music"})
    void aPathThatLacksItsQuotesIsPointedOut(String command) {
        tracks("../New Shows/01.flac");
        assertThat(ml.script(1, command + " New Shows").err()).contains("goes in double quotes: \"New Shows\"");
    }

    @Test
    void aNarrowTableLeavesOutTheLengthAndKeepsTitlesReadable() {
        tracks(
                "The Extraordinarily Long Orchestra/1994-07-02, Royal Concert Hall, Amsterdam [AUD] [GEN=1] [SHNID=4982]/01.flac");
        scan();
        assertThat(ml.run("find").out()).contains("Length");
        ml.onTerminal(72);
        assertThat(ml.run("find").out())
                .contains("The Extraordina", "Royal Concert Ha")
                .doesNotContain("Length");
        assertThat(ml.run("find", "band").out()).contains("Length", "Format");
    }

    @Test
    void aMoveRepeatsNoOldWarningOfAnotherAlbum() {
        ml.write("Band/1970, One [AUD]/02 Broken.flac", "no audio");
        scan();
        assertThat(ml.script("move --name {title} --where two --yes", "undo").err())
                .isEmpty();
    }

    @Test
    void aRowNumberThatIsTakenAsAWordIsPointedOut() {
        assertThat(ml.script("find", "stats 2").err()).contains("\"use 2\"");
        assertThat(ml.script("find", "show 2", "stats 1971").err()).isEmpty();
    }

    @Test
    void rowsThatLeftTheCatalogAreCounted() {
        assertThat(ml.script("find", "forget music", "use 1").err()).contains("No longer in the catalog: 1 row");
    }

    private static void assertValuesFitTheirKeys(String line, JsonNode value) {
        for (String key : List.of("path", "albumPath", "from", "root", "image")) {
            assertThat(value.findValues(key))
                    .as("%s of %s", key, line)
                    .allMatch(path -> path.isNull() || Path.of(path.asText()).isAbsolute());
        }
        assertThat(value.findValuesAsText("status")).as(line).allMatch(word -> word.matches("[a-z-]+"));
        assertThat(value.findValues("lines")).as(line).allMatch(JsonNode::isArray);
        assertThat(value.findValues("problem"))
                .as(line)
                .allMatch(problem -> problem.isNull() || !problem.asText().isEmpty());
        assertThat(value.findValues("written"))
                .as(line)
                .allMatch(written -> written.isBoolean() && written.asBoolean() != line.contains("--dry-run"));
    }

    private static JsonNode oneValue(Ml.Result result) throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readValue(result.out(), JsonNode.class);
    }

    private static void collect(JsonNode value, Set<String> keys) {
        if (value.isArray()) {
            value.forEach(item -> collect(item, keys));
        }
        value.properties().forEach(field -> {
            keys.add(field.getKey());
            if (!OPEN.contains(field.getKey())) {
                collect(field.getValue(), keys);
            }
        });
    }
}
