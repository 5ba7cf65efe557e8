package musiclist.shell.output;

import java.util.List;

/**
 * A column of a {@link Table}.
 *
 * @param shrinkOrder when room is short, columns with a higher number shrink first; 0 keeps its width
 */
public record Column(String title, boolean rightAligned, int shrinkOrder, Overflow overflow, Style style) {
    /** What happens to a cell that is wider than its column. */
    public enum Overflow {
        CUT_END,
        CUT_START,
        WRAP
    }

    public static Column left(String title) {
        return new Column(title, false, 0, Overflow.CUT_END, Style.PLAIN);
    }

    public static Column right(String title) {
        return new Column(title, true, 0, Overflow.CUT_END, Style.PLAIN);
    }

    /** Lets the column shrink by cutting the end off its cells. */
    public Column shrinking(int order) {
        return new Column(title, rightAligned, order, Overflow.CUT_END, style);
    }

    /** Lets the column shrink by cutting the start off its cells, which suits paths. */
    public Column shrinkingFromStart(int order) {
        return new Column(title, rightAligned, order, Overflow.CUT_START, style);
    }

    /** Lets the column shrink by continuing its cells on further lines. */
    public Column wrapping(int order) {
        return new Column(title, rightAligned, order, Overflow.WRAP, style);
    }

    public Column styled(Style look) {
        return new Column(title, rightAligned, shrinkOrder, overflow, look);
    }

    List<String> fit(String cell, int width) {
        return switch (overflow) {
            case CUT_END -> List.of(Widths.cutEnd(cell, width));
            case CUT_START -> List.of(Widths.cutStart(cell, width));
            case WRAP -> Widths.wrap(cell, width);
        };
    }
}
