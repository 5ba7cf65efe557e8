package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import musiclist.base.report.Monitor;

/** Reads the sheets of an OpenDocument spreadsheet from its XML, as a stream. */
final class OdsSheets {
    private static final int LAST_ROW = 1 << 24;
    private static final int LAST_COLUMN = 1 << 14;
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private record Merged(int firstRow, int lastRow, int column) {}

    private final XMLStreamReader xml;
    private final DocumentLimits limits;
    private final Set<String> hiddenStyles = new HashSet<>();
    private LocalDate dayZero = CellNumbers.DAY_ZERO;

    private OdsSheets(XMLStreamReader xml, DocumentLimits limits) {
        this.xml = xml;
        this.limits = limits;
    }

    static ListDocument read(InputStream content, DocumentLimits limits, Monitor monitor)
            throws IOException, XMLStreamException {
        List<ListDocument.Part> sheets = new OdsSheets(ZippedDocument.xml(content), limits).sheets(monitor);
        return new WorkbookSheets(sheets.stream().map(ListDocument.Part::name).toList()).document(sheets);
    }

    private List<ListDocument.Part> sheets(Monitor monitor) throws IOException, XMLStreamException {
        List<ListDocument.Part> sheets = new ArrayList<>();
        String style = "";
        while (xml.hasNext()) {
            xml.next();
            if (starts("style")) {
                style = attribute("name");
            } else if (starts("table-properties") && attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (starts("null-date") && !attribute("date-value").isEmpty()) {
                dayZero = LocalDate.parse(attribute("date-value").split("T", -1)[0]);
            } else if (starts("table") && hiddenStyles.contains(attribute("style-name"))) {
                WorkbookSheets.noteHidden(attribute("name"), monitor);
                skipElement();
            } else if (starts("table")) {
                sheets.add(new ListDocument.Part(CellGrid.oneLine(attribute("name")), true, rows()));
            } else if (starts("dde-links")) {
                skipElement();
            }
        }
        return sheets;
    }

    private List<ListDocument.Row> rows() throws IOException, XMLStreamException {
        CellGrid grid = new CellGrid(limits);
        List<Merged> merged = new ArrayList<>();
        int number = 1;
        while (nextWithin("table")) {
            if (starts("shapes")) {
                skipElement();
            } else if (starts("table-row")) {
                int repeats = count("number-rows-repeated", LAST_ROW);
                List<String> cells = cells(number, merged);
                for (int copy = 0; copy < repeats && !cells.isEmpty(); copy++) {
                    grid.add(number + copy, number + copy, cells);
                }
                number = Math.min(number + repeats, LAST_ROW);
            }
        }
        for (Merged cell : merged) {
            grid.merge(cell.firstRow(), cell.lastRow(), cell.column());
        }
        return grid.rows();
    }

    /** A row ends in thousands of repeated empty cells, which are never made. */
    private List<String> cells(int row, List<Merged> merged) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = 0;
        while (nextWithin("table-row")) {
            boolean covered = starts("covered-table-cell");
            if (covered || starts("table-cell")) {
                int repeats = Math.min(count("number-columns-repeated", LAST_COLUMN), LAST_COLUMN - column);
                int spanned = count("number-rows-spanned", LAST_ROW);
                String text = value();
                if (!covered && !text.isEmpty()) {
                    cells.addAll(Collections.nCopies(column - cells.size(), ""));
                    cells.addAll(Collections.nCopies(repeats, text));
                    if (spanned > 1) {
                        merged.add(new Merged(row, row + spanned - 1, column));
                    }
                }
                column += repeats;
            }
        }
        return cells;
    }

    /** The file holds each value also as it is shown, which is used for all but dates and truth values. */
    private String value() throws XMLStreamException {
        Matcher date = ISO_DAY.matcher(attribute("date-value"));
        String truth = attribute("boolean-value");
        String stored = attribute("string-value") + attribute("value");
        String shown = CellGrid.oneLine(shownText());
        if (date.lookingAt()) {
            boolean showsDay = shown.isEmpty() || showsDay(shown);
            return CellNumbers.day(LocalDate.parse(date.group()), dayZero, showsDay, !shown.matches("\\d{2}|\\d{4}"));
        }
        return !truth.isEmpty() ? truth : shown.isEmpty() ? CellGrid.oneLine(stored) : shown;
    }

    /** Of day, month and year, a date without its day shows two at most. */
    private static boolean showsDay(String shown) {
        return shown.matches(".*\\d{5}.*") || shown.split("[^\\p{L}\\d]+|[年月日]", 0).length > 2;
    }

    private String shownText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int inParagraph = 0;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (starts("annotation") || starts("frame") || starts("custom-shape")) {
                skipElement();
            } else if (xml.isStartElement()) {
                depth++;
                inParagraph += starts("p") ? 1 : 0;
                text.append(starts("p") || starts("s") || starts("tab") || starts("line-break") ? " " : "");
            } else if (xml.isEndElement()) {
                depth--;
                inParagraph -= xml.getLocalName().equals("p") ? 1 : 0;
            } else if (inParagraph > 0 && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private void skipElement() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
    }

    private boolean nextWithin(String element) throws XMLStreamException {
        return xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element);
    }

    private boolean starts(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private int count(String attribute, int most) {
        String value = attribute(attribute);
        return value.isEmpty() ? 1 : (int) Math.max(1, Math.min(most, Long.parseLong(value)));
    }

    private String attribute(String name) {
        return ZippedDocument.attribute(xml, name);
    }
}
