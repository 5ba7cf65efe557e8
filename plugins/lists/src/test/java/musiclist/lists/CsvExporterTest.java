package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import musiclist.api.SettingException;
import musiclist.columns.LineText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvExporterTest {
    private static final String BOM = Character.toString(0xFEFF);

    private final CsvExporter csv = new CsvExporter();

    @Test
    void writesAHeaderAndARowAnAlbum() throws IOException {
        assertThat(SampleAlbums.export(
                        csv,
                        true,
                        false,
                        SampleAlbums.LIVE,
                        SampleAlbums.tape(SampleAlbums.KIRI, "霧", null, "A, \"B\"", 452.0)))
                .isEqualTo(BOM + """
                        Artist,Country,Date,Title,Length,Format,Options,Notes\r
                        Owls,NL,1977-05-08,Paradiso,01:02:03,FLAC,[AUD] [GEN=1] [SRC=FM],Cut at the flip\r
                        霧,JP,,"A, ""B\""",00:07:32,,,\r
                        """);
    }

    @Test
    void withTracksARowIsATrackAndATapeKeepsItsRow() throws IOException {
        Map<String, String> settings =
                Map.of("columns", "title,aud,NFT,option:date", "separator", "Semicolon", "plain", "true");

        assertThat(SampleAlbums.export(
                                csv,
                                settings,
                                true,
                                true,
                                SampleAlbums.LIVE,
                                SampleAlbums.tape(SampleAlbums.KIRI, "x", null, "3/4", null))
                        .lines())
                .containsExactly(
                        "Title;AUD;NFT;DATE;Disc;Track;Track title;Track length",
                        "Paradiso;yes;no;;1;1;Dawn;00:01:01",
                        "Paradiso;yes;no;;2;1;Long Night >;01:01:02",
                        "3/4;;;;;;;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+44",
                "-ism",
                "@home",
                "＝1",
                "'Round",
                "1977-05",
                "1899-01-01",
                "3/4",
                "007",
                "1E5",
                "5:15",
                "1.10",
                "May 1977",
                "4 AM",
                "TRUE",
                "50%",
                "(12)",
                "#N/A",
                "123456789012"
            })
    void whatASpreadsheetWouldChangeIsMarkedAsText(String title) throws IOException {
        assertThat(titleCell(title, "comma")).isEqualTo("'" + title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1977", "1977-05-08", "197x", "1975-xx-xx", "10,000 Days", "May", "Take 5", "A-"})
    void otherTextIsLeftAlone(String title) throws IOException {
        assertThat(titleCell(title, "comma")).isEqualTo(title);
    }

    @Test
    void aVeryLongNumberIsGuardedToo() throws IOException {
        assertThat(titleCell("1 may ".repeat(100_000), "tab")).startsWith("'1 may");
    }

    @Test
    void aWrongSeparatorIsRefused() {
        assertThatThrownBy(() -> titleCell("x", "pipe"))
                .isInstanceOf(SettingException.class)
                .hasMessage("--separator takes one of comma, semicolon, tab, not \"pipe\"");
    }

    @Property(seed = "1", tries = 1000)
    void anyTextComesBackAndStartsNoFormulaWhereverItIsSplit(@ForAll(supplier = MarkupTexts.class) String text)
            throws IOException {
        String cell = titleCell(text, "comma");

        assertThat(cell).doesNotContainPattern("(^|[,;]\"*)[-=+@]");
        assertThat(cell.replaceFirst("^'", "").replaceAll("([,;]) ", "$1"))
                .isEqualTo(LineText.oneLine(text).replaceAll("([,;]) ", "$1"));
    }

    private String titleCell(String title, String separator) throws IOException {
        String list = SampleAlbums.export(
                csv, Map.of("columns", "title", "separator", separator), true, false, SampleAlbums.allOf(title));
        List<CSVRecord> rows = CSVFormat.RFC4180.parse(new StringReader(list)).getRecords();
        assertThat(rows).hasSize(2).allMatch(row -> row.size() == 1);
        return rows.get(1).get(0);
    }
}
