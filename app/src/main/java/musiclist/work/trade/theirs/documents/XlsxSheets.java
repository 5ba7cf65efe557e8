package musiclist.work.trade.theirs.documents;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import musiclist.base.report.Monitor;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an Excel workbook. A formula gives the value that was saved with it. */
final class XlsxSheets {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final LocalDate dayZero;
    private final XlsxParts parts;
    private final DocumentLimits limits;
    private boolean hasFormulas;
    private boolean hasFormulaValues;

    private XlsxSheets(ReadableWorkbook book, XlsxParts parts, DocumentLimits limits) {
        this.parts = parts;
        this.limits = limits;
        dayZero = book.isDate1904() ? CellNumbers.DAY_ZERO_1904 : CellNumbers.DAY_ZERO;
    }

    static ListDocument read(byte[] bytes, ZippedDocument zip, DocumentLimits limits, Monitor monitor)
            throws IOException, XMLStreamException {
        if (zip.start(XlsxParts.WORKBOOK).contains("purl.oclc.org/ooxml/spreadsheetml")) {
            throw new RefusedDocument(
                    "it is a Strict Open XML workbook. Open it, and save it as an ordinary .xlsx or CSV");
        }
        XlsxParts parts = new XlsxParts(zip);
        // A sheet is measured when its merged cells are read, which comes before its rows.
        zip.measureAllBut(parts.sheetNames().stream().map(parts::fileOf).collect(Collectors.toSet()));
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(parts.hasStyles(), true))) {
            return new XlsxSheets(book, parts, limits).sheets(book, monitor);
        }
    }

    private ListDocument sheets(ReadableWorkbook book, Monitor monitor) throws IOException, XMLStreamException {
        WorkbookSheets choice = new WorkbookSheets(parts.sheetNames());
        List<ListDocument.Part> sheets = new ArrayList<>();
        for (Sheet sheet : book.getSheets()
                .filter(one -> choice.mayHoldAlbums(one.getName()))
                .toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                sheets.add(new ListDocument.Part(CellGrid.oneLine(sheet.getName()), true, rows(sheet)));
            } else {
                WorkbookSheets.noteHidden(sheet.getName(), monitor);
            }
        }
        // One formula may well give an empty text, but a program that does not calculate leaves them all empty.
        if (hasFormulas && !hasFormulaValues) {
            monitor.warn("the workbook has formulas that were saved without their values, and those cells count as "
                    + "empty. Open it and save it again to have them read");
        }
        return choice.document(sheets);
    }

    private List<ListDocument.Row> rows(Sheet sheet) throws IOException, XMLStreamException {
        List<CellRangeAddress> merged = parts.mergedCells(sheet.getName());
        CellGrid grid = new CellGrid(limits);
        try (var rows = sheet.openStream()) {
            int number = 0;
            for (var each = rows.iterator(); each.hasNext(); ) {
                var row = each.next();
                // A file may leave out the numbers of its rows.
                number = Math.max(number + 1, row.getRowNum());
                grid.add(number, number, row.stream().map(this::text).toList());
            }
        }
        for (CellRangeAddress range : merged) {
            grid.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
        }
        return grid.rows();
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        hasFormulas |= cell.getFormula() != null;
        hasFormulaValues |= cell.getFormula() != null && cell.getValue() != null;
        if (cell.getValue() instanceof BigDecimal number) {
            return CellNumbers.text(number, format(cell), dayZero);
        }

        return CellGrid.oneLine(ESCAPED.matcher(cell.getText())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** East Asian editions of Excel have date formats that a file names only by their number. */
    private static String format(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        boolean eastAsianDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
        return requireNonNullElse(cell.getDataFormatString(), eastAsianDate ? "yyyy-mm-dd" : "");
    }
}
