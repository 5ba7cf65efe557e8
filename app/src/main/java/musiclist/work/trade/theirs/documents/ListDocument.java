package musiclist.work.trade.theirs.documents;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What a workbook or a web page holds, as texts.
 *
 * @param kind for the note on how the list was read, such as "a workbook" or "a web page"
 * @param parts in the order in which a reader meets them
 * @param own whether ml wrote it
 */
public record ListDocument(String kind, List<Part> parts, boolean own) {
    static final String WORKBOOK = "a workbook";
    static final String PAGE = "a web page";

    public boolean isWorkbook() {
        return kind.equals(WORKBOOK);
    }

    /**
     * A sheet, a table, or the lines of text between the tables of a page.
     *
     * @param name of the sheet, or an empty text
     * @param table false for lines of text, each of which is a row of one cell
     */
    public record Part(String name, boolean table, List<Row> rows) {}

    /**
     * A row of cells, or a line of text. It is never blank.
     *
     * @param number the row in its sheet or the line in the page's source, counted from 1
     * @param heading whether the document marks it as a heading
     */
    public record Row(int number, List<String> cells, boolean heading) {
        /** Returns its cells as a person would type them on one line. */
        public String text() {
            return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" - "));
        }
    }
}
