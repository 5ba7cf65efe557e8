package musiclist.shell.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text in aligned columns. On a terminal it fits the width, and in a pipe nothing is cut. A column with nothing
 * in it is left out, as is the header if no column has a title.
 */
public final class Table {
    private record Row(Style style, List<String> cells) {}

    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();
    private final int[] natural;
    private int indent;

    public Table(Column... columns) {
        this(List.of(columns));
    }

    public Table(List<Column> columns) {
        this.columns = List.copyOf(columns);
        this.natural = new int[columns.size()];
    }

    public Table indented(int spaces) {
        indent = spaces;
        return this;
    }

    /** Adds a row with a cell for each column. Null is an empty cell. */
    public Table row(@Nullable Object... cells) {
        return styledRow(Style.PLAIN, cells);
    }

    /** Adds a row whose style overrides that of the columns. */
    public Table styledRow(Style style, @Nullable Object... cells) {
        if (cells.length != natural.length) {
            throw new IllegalArgumentException(cells.length + " cells for " + natural.length + " columns");
        }
        String[] texts = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            Object cell = cells[i];
            texts[i] = cell == null
                    ? ""
                    : SafeText.line(cell instanceof Path path ? FileNames.display(path) : cell.toString());
            natural[i] = Math.max(natural[i], Widths.of(texts[i]));
        }
        rows.add(new Row(style, Arrays.asList(texts)));
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Returns the lines without colours, fitted to a width. */
    public List<String> lines(int room) {
        List<String> lines = new ArrayList<>();
        render(room, false, lines::add);
        return lines;
    }

    void render(int room, boolean colour, Consumer<String> lines) {
        int[] wanted = natural.clone();
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < wanted.length; i++) {
            titles.add(wanted[i] == 0 ? "" : SafeText.line(columns.get(i).title()));
            wanted[i] = Math.max(wanted[i], Widths.of(titles.get(i)));
        }
        int[] widths = ColumnWidths.fit(columns, wanted, room - indent);
        if (!String.join("", titles).isEmpty()) {
            render(new Row(Style.BOLD, titles), widths, colour, lines);
        }
        for (Row row : rows) {
            render(row, widths, colour, lines);
        }
    }

    private void render(Row row, int[] widths, boolean colour, Consumer<String> lines) {
        List<List<String>> cells = new ArrayList<>(widths.length);
        int height = 1;
        for (int i = 0; i < widths.length; i++) {
            cells.add(
                    widths[i] == 0 ? List.of() : columns.get(i).fit(row.cells().get(i), widths[i]));
            height = Math.max(height, cells.get(i).size());
        }
        for (int level = 0; level < height; level++) {
            StringBuilder line = new StringBuilder();
            int padding = indent;
            for (int i = 0; i < widths.length; i++) {
                Column column = columns.get(i);
                String text = level < cells.get(i).size() ? cells.get(i).get(level) : "";
                int slack = widths[i] - Widths.of(text);
                padding += column.rightAligned() ? slack : 0;
                if (!text.isEmpty()) {
                    Style style = row.style() == Style.PLAIN ? column.style() : row.style();
                    line.append(" ".repeat(padding)).append(style.apply(text, colour));
                    padding = 0;
                }
                padding += (column.rightAligned() ? 0 : slack) + (widths[i] == 0 ? 0 : ColumnWidths.GAP);
            }
            lines.accept(line.toString());
        }
    }
}
