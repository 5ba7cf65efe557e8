package musiclist.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.columns.LineText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class XlsxExporterTest {
    private static final Artist OWLS = new Artist("Owls", null, "Owls", "NL", List.of(), List.of());
    private static final String FIRST = "xl/worksheets/sheet1.xml";

    @Test
    void theHeaderIsFrozenAndFiltersAndALengthIsATime() throws IOException {
        Map<String, String> book = export(new XlsxExporter(), "title,length", List.of("=1+1", "1977-05"));

        assertThat(book.get(FIRST))
                .contains("ySplit=\"1\"", "state=\"frozen\"", "<autoFilter ref=\"A1:B3\"", "<v>1.5</v>", ">=1+1</t>")
                .doesNotContain("<f>");
        assertThat(book.get("xl/styles.xml")).contains("[h]:mm:ss");
    }

    @Test
    void aFullSheetGoesOnInTheNextAndLosesNoRow() throws Exception {
        List<String> titles =
                IntStream.range(0, 2500).mapToObj(number -> "t" + number).toList();

        Map<String, String> book = export(new XlsxExporter(2001), "title", titles);

        assertThat(book.get("xl/workbook.xml")).containsSubsequence("\"Albums\"", "\"Albums 2\"", "\"Artists\"");
        assertThat(cells(book.get(FIRST))).isEqualTo(titles.subList(0, 2000));
        assertThat(cells(book.get("xl/worksheets/sheet2.xml"))).isEqualTo(titles.subList(2000, 2500));
    }

    @Test
    void aTextTooLongForACellIsCutBetweenCharacters() throws Exception {
        List<String> titles = List.of("x".repeat(32_767), "x".repeat(32_768), "x" + "🎵".repeat(20_000));

        assertThat(cells(export(new XlsxExporter(), "title", titles).get(FIRST)))
                .containsExactly(titles.get(0), "x".repeat(32_766) + "…", "x" + "🎵".repeat(16_382) + "…");
    }

    @Test
    void factsAndTrackArtistsFollowTheUsualColumns() throws Exception {
        Track track = new Track(null, 1, 1, "Dawn", "Ida Marsh", null, null, null, null, null, null, 0, null, null);
        Album show = new Album(
                OWLS,
                "k",
                "Owls",
                null,
                "Farewell",
                null,
                Options.NONE,
                List.of(),
                List.of(),
                0,
                1,
                Instant.EPOCH,
                List.of(track),
                Map.of(Fact.VENUE, "Old Mill", Fact.TAPER, "=Tom"),
                null);

        Map<String, String> book = workbook(new XlsxExporter(), Map.of(), List.of(show), true);

        assertThat(cells(book.get(FIRST)))
                .containsSequence("Notes", "Venue", "Taper", "Owls")
                .endsWith("Old Mill", "=Tom");
        assertThat(cells(book.get("xl/worksheets/sheet2.xml")))
                .containsSequence("Track length", "Track artist", "Owls")
                .endsWith("Dawn", "Ida Marsh");
    }

    @Property(seed = "1", tries = 100)
    void anyTextComesBack(@ForAll String noise) throws Exception {
        String title = "=<f>&_x0041_x0042_\u001b" + noise;

        assertThat(cells(export(new XlsxExporter(), "title", List.of(title)).get(FIRST)))
                .containsExactly(LineText.oneLine(title).replaceAll("[\\x{FFFE}\\x{FFFF}]", ""));
    }

    /** Returns the text of the cells below the header, as a spreadsheet decodes it. */
    private static List<String> cells(String sheet) throws Exception {
        NodeList cells = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(sheet.getBytes(UTF_8)))
                .getElementsByTagName("c");
        Pattern escape = Pattern.compile("_x(\\p{XDigit}{4})_");
        return IntStream.range(1, cells.getLength())
                .mapToObj(index -> escape.matcher(cells.item(index).getTextContent())
                        .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16))))
                .toList();
    }

    private static Map<String, String> export(XlsxExporter exporter, String columns, List<String> titles)
            throws IOException {
        List<Album> albums = titles.stream()
                .map(title -> new Album(
                        OWLS,
                        "k",
                        "Owls",
                        null,
                        title,
                        36 * 3600.0,
                        Options.NONE,
                        List.of(),
                        List.of(),
                        0,
                        0,
                        Instant.EPOCH,
                        List.of()))
                .toList();
        return workbook(exporter, Map.of("columns", columns), albums, false);
    }

    private static Map<String, String> workbook(
            XlsxExporter exporter, Map<String, String> settings, List<Album> albums, boolean tracks)
            throws IOException {
        Path file = Files.createTempFile("list", ".xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            exporter.export(
                    new MusicList(
                            "Tapes", List.of(OWLS), albums, new MusicList.Totals(albums.size(), 0, 0, 0), true, tracks),
                    new ExportRequest(settings, null),
                    out);
        }
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return parts;
    }
}
