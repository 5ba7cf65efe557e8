package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;

/** Which of their albums go with which of mine. */
class CompareTest extends TradeFixture {
    @Test
    void sortsBothListsIntoFour() {
        ml.folders("The Moths/1970-02-14, Leeds [SBD]", "Mötley Wasp/1980-11-26, London [SRC=AUD]");
        ml.folders("Ada Reed/1975, Low Tide", "Salt & Rye/1981-01-30, Mine", "Salt & Rye/1982-01-30, Club");
        scan();

        JsonNode result = compare("""
                Band,Date,Venue,Source
                "Moths, The",1970-02-14,University,Soundboard > DAT
                MOTLEY WASP,1980-11-26,London,FM
                "Reed, Ada",,low tide,
                Salt and Rye,1982-01-30,,AUD
                Salt and Rye,1983-01-30,Club,AUD
                """);

        assertThat(Json.rows(result.get("same"), "line", "by")).containsExactly("2|source", "4|name", "5|name");
        assertThat(rows(result, "otherSource")).containsExactly("MOTLEY WASP|1980-11-26|London");
        assertThat(rows(result, "onlyTheirs")).containsExactly("Salt and Rye|1983-01-30|Club");
        assertThat(rows(result, "onlyMine")).containsExactly("Salt & Rye|1981-01-30|Mine");
    }

    @Test
    void shnidsAndSittingsTellRecordingsOfOneDayApart() {
        ml.folders("Moth/mo77-05-08.sbd.taper.4982.shnf", "Moth/1978-01-02, Club (early show)");
        scan();

        JsonNode result = compare("""
                Artist,Date,Venue,Source,SHNID
                Moth,1977-05-08,Mill,SBD,4982
                Moth,1977-05-08,Mill,SBD,5000
                Moth,1978-01-02,Club (late show),,
                """);

        assertThat(Json.rows(result.get("same"), "shnid", "by")).containsExactly("4982|shnid");
        assertThat(Json.rows(result.get("otherSource"), "shnid", "newToMe")).containsExactly("5000|true");
        assertThat(Json.rows(result.get("onlyTheirs"), "sitting")).containsExactly("late");
        assertThat(Json.rows(result.get("onlyMine"), "sitting")).containsExactly("early");
    }

    @Test
    void aFurtherSourceOfMineIsSomethingToOffer() {
        ml.folders("Moth/1977-05-08, Mill [AUD]", "Moth/1977-05-08, Mill [SBD]");
        scan();

        JsonNode result = compare("Artist,Date,Source\nMoth,1977-05-08,AUD\n");

        assertThat(result.get("same")).hasSize(1);
        assertThat(Json.rows(result.get("otherSource"), "newToMe")).containsExactly("false");
        assertThat(Json.rows(result.at("/otherSource/0/mine"), "sources")).containsExactly("[SBD]");
    }

    @Test
    void tradeOffersNothingWithheldAndAsksForNothingIHave() {
        ml.folders("Moth/1977-05-08, Secret [NFT] [SBD]", "Moth/1978-01-02, Secret [HIDDEN]", "Moth/1979-01-02, Open");
        scan();
        String list = "Artist,Date,Venue,Source\nMoth,1977-05-08,Mill,SBD\n";

        JsonNode result = compare(list, "--trade");

        assertThat(rows(result, "onlyMine")).containsExactly("Moth|1979-01-02|Open");
        assertThat(Json.rows(result.get("same"), "title", "withheld")).containsExactly("Mill|true");
        assertThat(result.toString() + compare(0, list, "--trade").out()).doesNotContain("Secret");
        assertThat(compare(list).get("onlyMine")).hasSize(2);
    }

    @Test
    void aFilterNarrowsBothSides() {
        ml.folders("Moth/1977-05-08, Mill", "Moth/1978-01-02, Hall");
        scan();

        JsonNode result = compare("Artist,Date\nMoth,1977-06-01\nMoth,1978-06-01\n", "date:1977");

        assertThat(rows(result, "onlyTheirs")).containsExactly("Moth|1977-06-01|");
        assertThat(rows(result, "onlyMine")).containsExactly("Moth|1977-05-08|Mill");
    }

    @Test
    void tradeWithholdsWhatTheFilterLeavesOutToo() {
        ml.folders("Moth/1977-05-08, Secret [NFT] [SBD]");
        scan();
        JsonNode result = compare("Artist,Date,Source\nMoth,1977-05-08,AUD\n", "--trade", "--option", "AUD");
        assertThat(Json.rows(result.get("otherSource"), "withheld")).containsExactly("true");
        assertThat(result.toString()).doesNotContain("Secret");
    }

    @Test
    void tradeShowsNoPath() {
        ml.folders("Moth/1977-05-08, Mill");
        ml.write("Moth/1978-01-02, Hall/album.ini", "album.title = Hall, from /home/me/tapes");
        scan();
        String list = "Artist,Date\nMoth,1977-05-08\n";
        assertThat(compare(list).toString()).contains(ml.root().toString().replace("\\", "\\\\"), "/home/me");
        assertThat(compare(list, "--trade") + compare(0, list, "--trade").out())
                .contains("Hall, from")
                .doesNotContain("/");
    }

    @Test
    void aWordInATitleMakesNoSecondShow() {
        ml.folders("Moth/1977-05-08, Early Days", "Moth/1978-01-02, Hall, early");
        scan();
        JsonNode result =
                compare("Artist,Date,Title\nMoth,1977-05-08,An Evening With Moth\nMoth,1978-01-02 late,Hall\n");
        assertThat(Json.rows(result.get("same"), "date")).containsExactly("1977-05-08");
        assertThat(Json.rows(result.get("onlyTheirs"), "sitting")).containsExactly("late");
    }
}
