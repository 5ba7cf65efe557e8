package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static musiclist.work.trade.WorkbookFiles.number;
import static musiclist.work.trade.WorkbookFiles.ods;
import static musiclist.work.trade.WorkbookFiles.odsRow;
import static musiclist.work.trade.WorkbookFiles.sheet;
import static musiclist.work.trade.WorkbookFiles.xlsx;
import static musiclist.work.trade.WorkbookFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Lists in xlsx and ods files. The file is always called theirs.csv, since its name does not count. */
class WorkbookListTest extends TradeFixture {
    private static final String HEADER = "Artist|Date|Venue";

    @Test
    void dateCellsGiveAsMuchAsWasTyped() {
        String cells = sheet(
                HEADER,
                "Moth|" + number(28253, 1) + "|Mill",
                "Moth|" + number("28254.875", 2) + "|" + number("1984.0", 0),
                "Moth|" + number(28550, 3) + "|" + number(12, 4),
                "Moth|" + number(1979, 1) + "|Dock_x000D_Hall",
                "Moth|" + number(28256, 5) + "|Pier",
                "Moth|<c s='1'><f>B2+2</f><v>28255</v></c>|<c t='str'><f>C2</f><v>Mill</v></c>");

        assertThat(theirs(xlsx(false, "Sheet1", cells)))
                .containsExactlyInAnyOrder(
                        "Moth|1977-05-08|Mill",
                        "Moth|1977-05-09|1984",
                        "Moth|1978-03|12",
                        "Moth|1979|Dock Hall",
                        "Moth|1977-05-11|Pier",
                        "Moth|1977-05-10|Mill");
    }

    @Test
    void aWorkbookMayCountItsDaysFrom1904() {
        assertThat(theirs(xlsx(true, "Sheet1", sheet(HEADER, "Moth|" + number(26791, 1) + "|Mill"))))
                .containsExactly("Moth|1977-05-08|Mill");
    }

    @Test
    void aTabOrATitleNamesTheArtistOfASheetWithoutThatColumn() {
        Ml.Result result = run(
                0,
                xlsx(
                        false,
                        "Glass Ferry",
                        sheet("My shows", "", "|Date|Venue", "|1977-05-08|Mill", "|soon|Pier"),
                        "Others",
                        sheet(HEADER, "Moth|1978-01-02|Hall"),
                        "Sheet3",
                        sheet("Heron", "Date|Venue", "1979-01-02|Dock"),
                        "A to M",
                        sheet("Date|Venue", "Lantern", "1980-01-02|Barn"),
                        "The Night Trams",
                        sheet("1981-11-26|Depot", "1981-11-27|Depot"),
                        ".Private",
                        sheet(HEADER, "Moth|1990-01-02|Home"),
                        "Wants",
                        sheet(HEADER, "Moth|1991-01-02|Barn"),
                        "Empty",
                        sheet()));

        assertThat(rows(result.json(), "onlyTheirs"))
                .containsExactlyInAnyOrder(
                        "Glass Ferry|1977-05-08|Mill",
                        "Moth|1978-01-02|Hall",
                        "Heron|1979-01-02|Dock",
                        "Lantern|1980-01-02|Barn",
                        "The Night Trams|1981-11-26|Depot",
                        "The Night Trams|1981-11-27|Depot");
        assertThat(Json.rows(result.json().get("unreadable"), "line", "text"))
                .containsExactly("5|Glass Ferry: soon - Pier");
        assertThat(result.err())
                .contains("hidden sheet \".Private\"")
                .containsPattern("Passed over lines? .*2 of \"Wants\"");
    }

    @Test
    void aTabSuchAsSheet1OrAYearIsNoArtist() {
        String cells = sheet("Date|Venue", "1977-05-08|Mill");
        byte[] book = xlsx(false, "Sheet1", cells, "1977", cells);

        assertThat(run(1, book).err()).contains("--artist");
        assertThat(rows(ml.json("compare", LIST, "--artist", "Moth"), "onlyTheirs"))
                .containsOnly("Moth|1977-05-08|Mill");
    }

    @Test
    void aMergedCellCountsInEachOfItsRows() {
        String cells = sheet(HEADER, "Moth|1977-05-08|Mill", "|1977-05-09|", "", "Heron|1977-05-10|Pier")
                + "<mergeCells><mergeCell ref='A2:A4'/><mergeCell ref='C2:D3'/></mergeCells>";

        assertThat(theirs(xlsx(false, "Sheet1", cells)))
                .containsExactlyInAnyOrder("Moth|1977-05-08|Mill", "Moth|1977-05-09|Mill", "Heron|1977-05-10|Pier");
    }

    @Test
    void formulasWithoutValuesAreReported() {
        assertThat(run(0, xlsx(false, "Sheet1", sheet(HEADER, "Moth|1977-05-08|<c><f>A2</f></c>")))
                        .err())
                .contains("saved without their values");
    }

    @Test
    void anOdsSheetIsReadWithoutItsCommentsAndEmptyRepeats() {
        String tables = "<table name='Glass Ferry'>" + odsRow("Date|Venue")
                + "<table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='1024'/></table-row>"
                + odsRow(
                        "<table-cell date-value='1977-05-08'><p>05/08/77</p></table-cell>|<table-cell "
                                + "number-rows-spanned='2'><annotation><p>Ask Ada</p></annotation><p>Old<s/>Mill</p></table-cell>")
                + odsRow("<table-cell date-value='1978-03-01'><p>Mar-78</p></table-cell>|<covered-table-cell/>")
                + "</table><table name='Private' style-name='off'>" + odsRow(HEADER) + odsRow("Moth|1990-01-02|Home")
                + "</table>";

        assertThat(theirs(ods("", tables)))
                .containsExactly("Glass Ferry|1977-05-08|Old Mill", "Glass Ferry|1978-03|Old Mill");
    }

    @Test
    void anEntityIsNeverExpanded() {
        String prolog = "<!DOCTYPE d [<!ENTITY e SYSTEM '"
                + ml.write("../other.txt", "Secret Hall").toUri() + "'>]>";

        Ml.Result result = run(1, ods(prolog, "<table>" + odsRow(HEADER) + odsRow("Moth|1977-05-08|&e;") + "</table>"));

        assertThat(result.err()).contains("damaged").doesNotContain("Secret");
    }

    @Test
    void theUnpackedSizeIsLimited() {
        String blanks = " ".repeat(33 << 20);

        assertThat(run(1, xlsx(false, "A", blanks, "B", blanks, "C", blanks, "D", blanks))
                        .err())
                .contains("unpacks to more than 128 MB");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void whatCannotBeReadIsNamed(String cause, byte[] file) {
        assertThat(run(1, file).err()).contains(cause);
    }

    static Stream<Arguments> whatCannotBeReadIsNamed() {
        byte[] book = xlsx(false, "Sheet1", sheet(HEADER));
        String repeated = "<table><table-row number-rows-repeated='2000000000'><table-cell "
                + "number-columns-repeated='2000000000'><p>x</p></table-cell></table-row></table>";
        return Stream.of(
                arguments("old Excel workbook", oldOffice("Workbook")),
                arguments("old Word document", oldOffice("WordDocument")),
                arguments("password", oldOffice("EncryptedPackage")),
                arguments("password", zip("META-INF/manifest.xml", "<manifest:encryption-data/>")),
                arguments("Word document (.docx)", zip("word/document.xml", "")),
                arguments("Numbers", zip("Index/Document.iwa", "")),
                arguments("zip archive", zip("list.txt", "")),
                arguments("PDF", "%PDF-1.4".getBytes(ISO_8859_1)),
                arguments("Excel 2003", "<?xml version='1.0'?>\n<Workbook xmlns='x'>".getBytes(ISO_8859_1)),
                arguments("web archive", "MIME-Version: 1.0\nContent-Type: multipart/related".getBytes(ISO_8859_1)),
                arguments("cut short", Arrays.copyOf(book, book.length / 2)),
                arguments("damaged", xlsx(false, "Sheet1", "<sheetData><row>")),
                arguments("no rows below the header", book),
                arguments("it is empty", xlsx(false, "Sheet1", sheet())),
                arguments("3 million cells", ods("", repeated)));
    }

    private static byte[] oldOffice(String stream) {
        return ("\320\317\021\340" + new String((stream + "\0").getBytes(UTF_16LE), ISO_8859_1)).getBytes(ISO_8859_1);
    }

    private List<String> theirs(byte[] file) {
        Ml.Result result = run(0, file);
        assertThat(result.json().required("unreadable")).isEmpty();
        return rows(result.json(), "onlyTheirs");
    }

    private Ml.Result run(int status, byte[] file) {
        ml.write("../" + LIST, file);
        return ml.run(status, "compare", LIST, "--json");
    }
}
