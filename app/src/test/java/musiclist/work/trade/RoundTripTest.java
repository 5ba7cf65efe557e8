package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one ml writes, another reads. */
class RoundTripTest extends TradeFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "export json",
                "find --json",
                "export csv",
                "export text",
                "export text --tracks",
                "export text --sort date",
                "export text --columns +AUD,SHNID,added,folder,tracks",
                "export text --columns options,title,date,artist --sort title",
                "export markdown",
                "export markdown --tracks",
                "export markdown --sort date --tracks",
                "export markdown --columns +SRC,size",
                "export bbcode",
                "export bbcode --tracks --sort date",
                "export csv --tracks",
                "export csv --plain --separator semicolon",
                "export csv --separator tab --columns +AUD,SRC,NFT,SHNID,added,folder,tracks",
                "export csv --columns options,title,date,artist"
            })
    void myOwnListHoldsNothingNew(String command) {
        flac("Moth [NL]/1977-05-08, Mill [AUD]/1.flac", 1);
        flac("Moth [NL]/1977-05-08, Mill [AUD]/2.flac", 2);
        ml.write("Moth [NL]/1977-05-08, Mill [AUD]/album.ini", "album.notes[] = SBD wanted");
        flac("Moth [NL]/1977-05-08, Mill [SRC=FM] [NFT=2030-01-01]/1.flac", 3);
        flac("Moth [NL]/Tagged/1.flac", 4, "DATE=Summer tour", "ALBUM=Hall; \"live\"");
        flac("Moth [NL]/loose.flac", 5);
        ml.folders("Moth [NL]/1977-05, =1+1", "Moth [NL]/197x, 'Til Dawn", "Moth [NL]/2017-07x, 007");
        ml.folders("Moth [NL]/mo78-01-02.sbd.taper.4982.shnf", "Moth [NL]/1979-01-02", "+44/-", "Søndag/May 1");
        scan();
        List<String> titles = albums("artist", "title");

        JsonNode result = compare(ml.script(command).out());

        assertThat(Json.rows(result.get("same"), "artist", "title")).containsExactlyInAnyOrderElementsOf(titles);
        assertThat(List.of("onlyTheirs", "onlyMine", "otherSource", "unreadable"))
                .allSatisfy(part -> assertThat(result.required(part)).isEmpty());
        assertThat(Json.rows(result.get("same"), "date", "sources", "shnid", "nft"))
                .contains("1977-05-08|[AUD]|-|false", "1977-05-08|[BRD]|-|true", "1978-01-02|[SBD]|4982|false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"export json", "find --json"})
    void fingerprintsCountForMoreThanNames(String command) throws IOException {
        song("Moth/1977-05-08, Mill [SBD]/1.flac", 1);
        song("Moth/1978-01-02, Hall [AUD]/1.flac", 2);
        ml.folders("Moth/1979-01-02, Theirs");
        scan();
        String theirs = ml.script(command).out();
        Files.move(ml.path("Moth/1977-05-08, Mill [SBD]"), ml.path("Unknown/Tape 3"));
        song("Moth/1978-01-02, Hall [AUD]/1.flac", 3, "--force");
        Files.move(ml.path("Moth/1979-01-02, Theirs"), ml.path("Moth/1980-01-02, Mine"));
        ml.run("scan", "--prune");

        JsonNode result = compare(theirs);

        assertThat(Json.rows(result.get("same"), "title", "by")).containsExactly("Mill|audio");
        assertThat(Json.rows(result.get("otherSource"), "title", "by")).containsExactly("Hall|audio");
        assertThat(rows(result, "onlyTheirs")).containsExactly("Moth|1979-01-02|Theirs");
        assertThat(rows(result, "onlyMine")).containsExactly("Moth|1980-01-02|Mine");
    }

    @Test
    void aListWithoutArtistsAsksForOne() {
        ml.folders("Moth/1977-05-08, Mill");
        scan();
        String list = ml.script("export csv --columns date,title").out();

        assertThat(compare(1, list).err()).contains("--artist NAME");
        assertThat(rows(compare(list, "--artist", "Moth"), "same")).containsExactly("Moth|1977-05-08|Mill");
    }

    @Test
    void otherJsonIsRefusedWithTheReason() {
        tracks("Moth/Mill/1.flac");
        scan();
        String whole = ml.script("export json").out();

        assertThat(compare(1, whole.substring(0, whole.indexOf("trackNumber"))).err())
                .contains("cut short");
        assertThat(compare(1, ml.script("find --tracks --json").out()).err()).contains("it lists tracks");
        assertThat(compare(1, ml.script("find --artists --json").out()).err()).contains("no list of albums");
        assertThat(compare(1, ml.script("stats --json").out()).err()).contains("no list of albums");
    }
}
