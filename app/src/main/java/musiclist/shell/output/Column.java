package musiclist.shell.output;

import java.util.List;

/**
 * A column of a {@link Table}.
 *
 * @param shrinkOrder when room is short, columns with a higher number shrink first; 0 keeps its width
 * @param shortWidth the most that it takes when room is short
 * @param dropOrder columns with a higher number are left out first, where the main ones would be too narrow; 0 stays
 */
public record Column(
        String title,
        boolean rightAligned,
        int shrinkOrder,
        Overflow overflow,
        Style style,
        int shortWidth,
        int dropOrder) {
    /** What happens to a cell that is wider than its column. */
    public enum Overflow {
        CUT_END,
        CUT_START,
        CUT_MIDDLE,
        WRAP
    }

    public static Column left(String title) {
        return new Column(title, false, 0, Overflow.CUT_END, Style.PLAIN, Integer.MAX_VALUE, 0);
    }

    public static Column right(String title) {
        return new Column(title, true, 0, Overflow.CUT_END, Style.PLAIN, Integer.MAX_VALUE, 0);
    }

    /** Lets the column shrink by cutting the end off its cells. */
    public Column shrinking(int order) {
        return shrinking(order, Overflow.CUT_END);
    }

    private Column shrinking(int order, Overflow how) {
        return new Column(title, rightAligned, order, how, style, shortWidth, dropOrder);
    }

    /** Lets the column shrink by cutting the start off its cells, which suits paths. */
    public Column shrinkingFromStart(int order) {
        return shrinking(order, Overflow.CUT_START);
    }

    /** Lets the column shrink by cutting the middle out of its cells. A track's number is at either end of its name. */
    public Column shrinkingInMiddle(int order) {
        return shrinking(order, Overflow.CUT_MIDDLE);
    }

    /** Lets the column shrink by continuing its cells on further lines. */
    public Column wrapping(int order) {
        return shrinking(order, Overflow.WRAP);
    }

    /** Has the column go down to this width before any other shrinks. */
    public Column shortenedTo(int width) {
        return new Column(title, rightAligned, shrinkOrder, overflow, style, width, dropOrder);
    }

    /** Lets the table leave the column out, where a column of the shrink order 1 would else be too narrow to read. */
    public Column optional(int order) {
        return new Column(title, rightAligned, shrinkOrder, overflow, style, shortWidth, order);
    }

    public Column styled(Style look) {
        return new Column(title, rightAligned, shrinkOrder, overflow, look, shortWidth, dropOrder);
    }

    List<String> fit(String cell, int width) {
        return switch (overflow) {
            case CUT_END -> List.of(Widths.cutEnd(cell, width));
            case CUT_START -> List.of(Widths.cutStart(cell, width));
            case CUT_MIDDLE -> List.of(Widths.cutMiddle(cell, width));
            case WRAP -> Widths.wrap(cell, width);
        };
    }
}
