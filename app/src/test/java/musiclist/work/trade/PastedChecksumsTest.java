package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import musiclist.testing.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checksums answer whether I have a recording. */
class PastedChecksumsTest extends TradeFixture {
    private static final String OTHERS = "3.flac:" + "3".repeat(32) + "\n4.flac:" + "4".repeat(32) + "\n";

    @BeforeEach
    void oneShow() {
        song("Moth/1977-05-08, Mill/1.flac", 1, "--bps=16", "--sample-rate=4000");
        song("Moth/1977-05-08, Mill/2.flac", 2, "--bps=16", "--sample-rate=4000");
        scan();
    }

    private static List<String> files(JsonNode result, String part) {
        return Json.rows(result.get(part), "by", "filesFound", "filesListed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ffp", "st5", "md5"})
    void eachKindFindsTheAlbum(String kind) {
        JsonNode result = compare(ml.run("checksum", kind, "mill").out());

        assertThat(files(result, "same")).containsExactly("audio|2|2");
        assertThat(result.get("unreadable")).isEmpty();
    }

    @Test
    void aPartIsCounted() {
        String list = ml.run("checksum", "ffp", "mill").out() + OTHERS;

        assertThat(files(compare(list), "otherSource")).containsExactly("audio|2|4");
        assertThat(compare(0, list).out()).contains("(2 of 4 files)").doesNotContain("only yours");
    }

    @Test
    void theLineAboveOrTheFileNameTellsTheShow() {
        JsonNode result = compare("Moth - 1977-05-08\n" + OTHERS + "Moth - 1978-03-25\n" + OTHERS);

        assertThat(Json.rows(result.get("otherSource"), "date", "by")).containsExactly("1977-05-08|audio");
        assertThat(rows(result, "onlyTheirs")).containsExactly("Moth|1978-03-25|");
        assertThat(Json.rows(compare("moth77-05-08d1t01.flac:" + "5".repeat(32)).get("otherSource"), "date", "by"))
                .containsExactly("1977-05-08|audio");
    }

    @Test
    void md5SumsThatFitNothingProveNothing() {
        assertThat(compare(0, "5".repeat(32) + " *1.flac").err()).contains("They change with the tags");
    }
}
