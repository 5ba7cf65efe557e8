package musiclist.lists;

import java.util.List;
import musiclist.columns.LineText;

/** Lines cells up in columns that were measured beforehand. A column that is empty throughout takes no room. */
final class ColumnAligner {
    /** A longer cell does not widen its column; it shifts only the rest of its own row. */
    private static final int WIDEST = 48;

    private static final int GAP = 2;

    private final List<Boolean> numeric;
    private final int[] widths;

    ColumnAligner(List<Boolean> numeric) {
        this.numeric = numeric;
        this.widths = new int[numeric.size()];
    }

    void measure(List<String> row) {
        for (int column = 0; column < widths.length; column++) {
            int width = LineText.width(row.get(column));
            widths[column] = Math.max(widths[column], width > WIDEST ? 1 : width);
        }
    }

    String line(List<String> row) {
        StringBuilder line = new StringBuilder();
        int used = 0;
        int start = 0;
        for (int column = 0; column < widths.length; column++) {
            String cell = row.get(column);
            if (!cell.isEmpty()) {
                int width = LineText.width(cell);
                int wanted = numeric.get(column) ? start + widths[column] - width : start;
                int padding = Math.max(wanted - used, used == 0 ? 0 : GAP);
                line.append(" ".repeat(padding)).append(cell);
                used += padding + width;
            }
            start += widths[column] == 0 ? 0 : widths[column] + GAP;
        }
        return line.toString();
    }
}
