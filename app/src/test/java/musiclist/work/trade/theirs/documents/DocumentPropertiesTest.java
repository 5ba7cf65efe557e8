package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.WorkbookFiles;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DocumentPropertiesTest {
    @Property(tries = 300, seed = "14")
    void noWordOfAPageIsLost(@ForAll("tags") List<String> tags) throws IOException {
        StringBuilder page = new StringBuilder("<html>word");
        for (int at = 0; at < tags.size(); at++) {
            page.append(tags.get(at)).append(" word").append(at).append(". ");
        }

        String text = text(page.toString().getBytes(UTF_8));

        for (int at = 0; at < tags.size(); at++) {
            assertThat(text).contains("word" + at + ".");
        }
    }

    @Provide
    Arbitrary<List<String>> tags() {
        return Arbitraries.of(
                        ("<table>,</table>,<tr>,<td>,<td rowspan=3>,<th colspan=2>,<td rowspan=0 colspan=3>,</td>,"
                                        + "<caption>,<tbody>,<br>,<pre>,</pre>,<h2>,<b>,<li>,<form>,\n,1977-05-08")
                                .split(",", -1))
                .list()
                .ofMaxSize(40);
    }

    @Property(tries = 100, seed = "14")
    void aDateCellGivesItsDay(@ForAll @IntRange(min = 4000, max = 60_000) int day, @ForAll boolean from1904)
            throws IOException {
        byte[] book = WorkbookFiles.xlsx(from1904, "A", WorkbookFiles.sheet(WorkbookFiles.number(day, 1)));

        assertThat(text(book))
                .isEqualTo(LocalDate.parse(from1904 ? "1904-01-01" : "1899-12-30")
                        .plusDays(day)
                        .toString());
    }

    @Property(tries = 300, seed = "14")
    void aDamagedWorkbookIsReadOrRefusedInWords(
            @ForAll boolean ods, @ForAll @IntRange(min = 4, max = 2000) int place, @ForAll byte value) {
        byte[] book = ods
                ? WorkbookFiles.ods("", "<table>" + WorkbookFiles.odsRow("Moth|Mill") + "</table>")
                : WorkbookFiles.xlsx(false, "A", WorkbookFiles.sheet("Moth|Mill"));
        book[4 + place % (book.length - 4)] = value;

        try {
            assertThat(text(book)).isEqualTo("Moth - Mill");
        } catch (IOException e) {
            assertThat(e).hasMessageStartingWith("it ");
        }
    }

    private static String text(byte[] file) throws IOException {
        return DocumentReader.read(
                        new ByteArrayInputStream(file), null, new DateReader(LocalDate.of(2026, 1, 1)), Monitor.SILENT)
                .parts()
                .stream()
                .flatMap(part -> part.rows().stream())
                .map(ListDocument.Row::text)
                .collect(Collectors.joining("\n"));
    }
}
