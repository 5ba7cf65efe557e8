package musiclist.xlsx;

import java.io.IOException;
import java.util.List;
import musiclist.columns.CellValue;
import musiclist.columns.LineText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Rows below a frozen header with filters. They are written in batches, and go on in a new sheet when one is full. */
final class WorksheetWriter {
    private static final int BATCH = 1000;
    private static final int WIDEST = 60;
    private static final int FILTER_BUTTON = 3;

    private final Workbook book;
    private final String name;
    private final List<String> headings;
    private final int maxRows;
    private final int[] widths;
    private Worksheet sheet;
    private int sheets;
    private int rows;

    WorksheetWriter(Workbook book, String name, List<String> headings, int maxRows) {
        this.book = book;
        this.name = name;
        this.headings = headings;
        this.maxRows = maxRows;
        this.widths = new int[headings.size()];
        this.sheet = newSheet();
    }

    void add(List<CellValue> row) throws IOException {
        if (rows == maxRows) {
            finish();
            sheet = newSheet();
        }
        for (int column = 0; column < row.size(); column++) {
            CellWriter.write(sheet, rows, column, row.get(column));
            // Widths are written before the rows, so only the first batch can set them.
            if (rows < BATCH) {
                widen(column, LineText.width(row.get(column).text()));
            }
        }
        if (++rows % BATCH == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        sheet.setAutoFilter(0, 0, rows - 1, headings.size() - 1);
        sheet.finish();
    }

    private Worksheet newSheet() {
        sheet = book.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        for (int column = 0; column < headings.size(); column++) {
            CellWriter.write(sheet, 0, column, CellValue.text(headings.get(column)));
            sheet.style(0, column).bold().fillColor("E7ECF2").set();
            widen(column, LineText.width(headings.get(column)) + FILTER_BUTTON);
        }
        rows = 1;
        return sheet;
    }

    private void widen(int column, int width) {
        widths[column] = Math.max(widths[column], Math.min(width, WIDEST));
        sheet.width(column, widths[column] + 3);
    }
}
