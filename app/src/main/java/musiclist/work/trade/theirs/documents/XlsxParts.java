package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Reads what the workbook library does not tell: which file holds each sheet, and a sheet's merged cells. */
final class XlsxParts {
    static final String WORKBOOK = "xl/workbook.xml";

    private final ZippedDocument zip;
    private final Map<String, String> filesById = new HashMap<>();
    private final Map<String, String> filesBySheet = new LinkedHashMap<>();

    private interface ElementReader {
        void read(XMLStreamReader element) throws IOException;
    }

    XlsxParts(ZippedDocument zip) throws IOException, XMLStreamException {
        this.zip = zip;
        each("xl/_rels/workbook.xml.rels", "Relationship", link -> {
            String target = ZippedDocument.attribute(link, "Target");
            filesById.put(
                    ZippedDocument.attribute(link, "Id"),
                    target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        each(
                WORKBOOK,
                "sheet",
                sheet -> filesBySheet.put(
                        ZippedDocument.attribute(sheet, "name"),
                        filesById.getOrDefault(ZippedDocument.attribute(sheet, "id"), "")));
    }

    List<String> sheetNames() {
        return List.copyOf(filesBySheet.keySet());
    }

    String fileOf(String sheet) {
        return filesBySheet.getOrDefault(sheet, "");
    }

    boolean hasStyles() throws IOException {
        return zip.start("[Content_Types].xml").contains("spreadsheetml.styles") || zip.has("xl/styles.xml");
    }

    List<CellRangeAddress> mergedCells(String sheet) throws IOException, XMLStreamException {
        List<CellRangeAddress> merged = new ArrayList<>();
        each(
                fileOf(sheet),
                "mergeCell",
                cell -> merged.add(CellRangeAddress.valueOf(ZippedDocument.attribute(cell, "ref"))));
        return merged;
    }

    private void each(String file, String element, ElementReader reader) throws IOException, XMLStreamException {
        try (InputStream in = zip.open(file)) {
            XMLStreamReader xml = ZippedDocument.xml(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    reader.read(xml);
                }
            }
        }
    }
}
