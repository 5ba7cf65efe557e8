package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as strangers keep them. With an empty catalog, every row that is read is only theirs. */
class SpreadsheetTest extends TradeFixture {
    @ParameterizedTest
    @CsvSource({"windows-1252,;", "UTF-16,'\t'", "UTF-16LE,|", "UTF-8,','"})
    void anySeparatorAndEncodingBelowATitle(String encoding, String separator) {
        String list = "My list, by date\r\n\r\nNo.~ BAND ~Datum~Venue\r\n1~Mötley Wasp~14.02.1970~Café\r\n~~~\r\n";
        ml.write("../" + LIST, list.replace("~", separator).getBytes(Charset.forName(encoding)));

        assertThat(rows(ml.json("compare", LIST), "onlyTheirs")).containsExactly("Mötley Wasp|1970-02-14|Café");
    }

    @Test
    void artistsMayStandOnceAboveOrBesideTheirShows() {
        assertThat(read("Artist,Date\nMoth,\n,1977\nWasp,1978\n,1979\nditto,1980\n"))
                .containsExactly("Moth|1977|", "Wasp|1978|", "Wasp|1979|", "Wasp|1980|");
        assertThat(read("Year,Month,Day,Venue\nMoth\n1977,5,8,Mill\n")).containsExactly("Moth|1977-05-08|Mill");
    }

    @Test
    void theWholeColumnSettlesDayAndMonth() {
        assertThat(read("Band,Date\nA,05/08/77\nB,25/12/77\n")).containsExactly("A|1977-08-05|", "B|1977-12-25|");
        assertThat(read("Band,Date\nA,05/08/77\nB,12/25/77\n")).containsExactly("A|1977-05-08|", "B|1977-12-25|");
        assertThat(compare(0, "Band,Date\nA,05/08/77\nB,12/25/77\n").err()).contains("month first");
        assertThat(read("Band,Date (mm/dd/yy)\nA,05/08/77\n")).containsExactly("A|1977-05-08|");
    }

    @Test
    void anOpenOrderTakesAFlag() {
        String open = "Band,Date\nA,05/08/77\n";

        assertThat(compare(2, open).err()).contains("ambiguous", "\"05/08/77\" in line 2", "--date-order mdy");
        assertThat(compare(2, open + "B,25/12/77\nC,12/26/77\n").err()).contains("disagree", "line 3", "line 4");
        assertThat(read(open, "--date-order", "dmy")).containsExactly("A|1977-08-05|");
        assertThat(read(open, "--date-order", "mdy")).containsExactly("A|1977-05-08|");
        assertThat(compare(2, open, "--date-order", "us").err()).contains("dmy, mdy or ymd");
    }

    @Test
    void rowsThatCannotBeReadAreListedAndCostNoOthers() {
        String list = """
                Band,Date,Venue
                A,1977-02-30,Mill
                A,1977-05-08,"Open
                A,1977-05-09,"Heroes" live
                ,1977-05-10,Mill
                A,1977-05-11,Mill,Leiden
                A,1977-05-12,"Mill, Leiden"
                """;

        JsonNode result = compare(list);

        assertThat(Json.rows(result.get("onlyTheirs"), "line")).containsExactly("4", "7");
        assertThat(Json.rows(result.get("unreadable"), "line", "problem"))
                .containsExactly(
                        "2|\"1977-02-30\" is no date",
                        "3|a quote is not closed",
                        "5|no artist",
                        "6|more cells than the header has");
        assertThat(compare(0, list).out()).contains("A,1977-02-30,Mill", "4 rows not read");
    }

    @Test
    void twoStrayQuotesDoNotSwallowTheRowsBetweenThem() {
        JsonNode result = compare("Band,Date,Venue\nA,1977,\"Open\nB,1978,Hall\nC,1979,Single 12\"\n");

        assertThat(rows(result, "onlyTheirs")).containsExactly("B|1978|Hall", "C|1979|Single 12\"");
        assertThat(Json.rows(result.get("unreadable"), "line")).containsExactly("2");
    }

    @Test
    void sourcesAreReadInTradersWords() {
        JsonNode result = compare("""
                Band,Date,Source / Lineage
                A,1977,Master SBD>DAT
                A,1978,Aud (not SBD)
                A,1979,pre-FM
                A,1980,SBD + AUD
                """);

        assertThat(Json.rows(result.get("onlyTheirs"), "sources")).containsExactly("[SBD]", "[AUD]", "[BRD]", "[MTX]");
    }

    @Test
    void aListWithoutDatesSaysSo() {
        assertThat(compare(0, "Band,Gig night,Venue\nA,1977-05-08,Mill\n").err())
                .contains("no column Date");
    }

    @Test
    void whatIsNoListIsRefusedWithTheReason() {
        assertThat(compare(1, "").err()).contains("it is empty");
        assertThat(rows(compare("A,1977-05-08,Mill\n"), "onlyTheirs")).containsExactly("A|1977-05-08|Mill");
        assertThat(compare(1, "PK\3\4").err()).contains("a workbook");
        assertThat(compare(1, "<!DOCTYPE html>").err()).contains("web page");
        assertThat(ml.run(1, "compare", "gone.csv").err()).contains("gone.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {":", "~", "   ", " - "})
    void rareSeparatorsAreFoundToo(String separator) {
        assertThat(read("Band,Date,Venue\nThe Moths,1977-05-08,Old Mill\n".replace(",", separator)))
                .containsExactly("The Moths|1977-05-08|Old Mill");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                 | 1977-05-08 Mill          | 1977-05-08
                 | mo77-05-08.sbd           | 1977-05-08
                 | Mill (25.12.1977)        | 1977-12-25
                 | Hall 2, May 8th, 1977    | 1977-05-08
            1977 | Mill, 8 May 1977         | 1977-05-08
            1999 | Mill, 8 May 1977         | 1999
            1977 | Mill, 8-9 May 1977       | 1977
            1977 | 1977-05-08 & 1977-05-09  | 1977
            1977 | Top 12 1977              | 1977
            """)
    void aDayInTheTitleCountsWhereTheColumnKnowsLess(String date, String title, String iso) {
        assertThat(read("Band;Date;Title\nA;" + Objects.toString(date, "") + ";" + title))
                .containsExactly("A|" + iso + "|" + title);
    }

    @Test
    void aYearAboveItsShowsIsNeitherArtistNorAlbum() {
        assertThat(read("Band,Date\nMoth\n1970\n,2/14/70\n1980s\n,4/26/81\n1927\n,4/26/89\n"))
                .containsExactly("Moth|1970-02-14|", "Moth|1981-04-26|", "1927|1989-04-26|");
        assertThat(read("Date,Venue\nMoth\n1970\n2/14/70,Mill\n1971\n"))
                .containsExactly("Moth|1970-02-14|Mill", "Moth|1971|");
    }

    @Test
    void eachPartOfAListMayHaveItsOwnHeader() {
        assertThat(read("Band,Date\nWho,1977-05-08\n\nVenue,Date,Band,Source\nHall,1978-01-02,Who,AUD\n"))
                .containsExactly("Who|1977-05-08|", "Who|1978-01-02|Hall");
    }

    @Test
    void showsThatWereSortedAboveTheHeaderAreListed() {
        JsonNode result = compare("Updated,2024-01-01,\nAda,1977-05-08,Mill\nBand,Date,Venue\nMoth,1978-01-02,Club\n");
        assertThat(Json.rows(result.get("unreadable"), "line", "problem"))
                .containsExactly("2|it stands above the header");
    }

    private List<String> read(String list, String... flags) {
        JsonNode result = compare(list, flags);
        assertThat(result.required("unreadable")).isEmpty();
        return rows(result, "onlyTheirs");
    }
}
