package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small workbooks from their XML. */
public final class WorkbookFiles {
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]dd\\.mm\\.yy;@"/>
            <numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>
            <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="17"/><xf numFmtId="165"/><xf numFmtId="31"/>
            </cellXfs></styleSheet>""";

    private WorkbookFiles() {}

    /** Takes the name and the text of each file in turn. */
    public static byte[] zip(String... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < files.length; at += 2) {
                zip.putNextEntry(new ZipEntry(files[at]));
                zip.write(files[at + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Takes the name and the XML of each sheet in turn. A sheet whose name starts with a dot is hidden. */
    public static byte[] xlsx(boolean from1904, String... sheets) {
        List<String> files = new ArrayList<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int at = 0; at < sheets.length; at += 2) {
            names.append("<sheet name='%s' r:id='s%d' state='%s'/>"
                    .formatted(sheets[at], at, sheets[at].startsWith(".") ? "hidden" : "visible"));
            links.append("<Relationship Id='s%d' Target='worksheets/%d.xml'/>".formatted(at, at));
            files.addAll(List.of("xl/worksheets/" + at + ".xml", "<worksheet>" + sheets[at + 1] + "</worksheet>"));
        }
        files.addAll(List.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-"
                        + "officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/styles.xml",
                STYLES,
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + links + "</Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + from1904 + "'/><sheets>" + names + "</sheets></workbook>"));
        return zip(files.toArray(String[]::new));
    }

    /** Returns a sheet's cells. They are set apart by "|", and one that is not XML already is text. */
    public static String sheet(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (String row : rows) {
            xml.append("<row>");
            for (String cell : row.split("\\|", -1)) {
                xml.append(cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    /** The styles are 0: none, 1 and 2: a day, 3: a month, 4: a number with a word, 5: a Japanese day. */
    public static String number(Object value, int style) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    public static byte[] ods(String prolog, String tables) {
        return zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                prolog + "<document-content><style name='off'><table-properties display='false'/></style>" + tables
                        + "</document-content>");
    }

    /** Returns a row of an ods sheet. Its cells are set apart by "|", and one that is not XML already is text. */
    public static String odsRow(String cells) {
        StringBuilder xml = new StringBuilder("<table-row>");
        for (String cell : cells.split("\\|", -1)) {
            xml.append(cell.startsWith("<") ? cell : "<table-cell><p>" + cell + "</p></table-cell>");
        }
        return xml + "<table-cell number-columns-repeated='16000'/></table-row>";
    }
}
