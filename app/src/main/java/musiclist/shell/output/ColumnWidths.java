package musiclist.shell.output;

import java.util.List;

/** Shares a line's width among columns. */
final class ColumnWidths {
    static final int GAP = 2;
    /** Every column that may shrink goes down to one of these widths before any goes down to the next. */
    private static final int[] FLOORS = {24, 12, 6};

    private static final int NARROWEST = 2;

    /** A title that is cut to fewer cells is hard to tell from others. */
    private static final int READABLE = 16;

    private ColumnWidths() {}

    /** Returns the widths that fit the room. A column whose natural width is 0 is left out and takes no gap. */
    static int[] fit(List<Column> columns, int[] natural, int room) {
        int[] wanted = natural.clone();
        while (true) {
            int[] widths = shrink(columns, wanted, room);
            int next = isSqueezed(columns, wanted, widths) ? nextToDrop(columns, wanted) : -1;
            if (next < 0) {
                return widths;
            }
            wanted[next] = 0;
        }
    }

    private static boolean isSqueezed(List<Column> columns, int[] wanted, int[] widths) {
        for (int i = 0; i < widths.length; i++) {
            int readable = Math.min(READABLE, columns.get(i).shortWidth());
            if (columns.get(i).shrinkOrder() == 1 && widths[i] < Math.min(wanted[i], readable)) {
                return true;
            }
        }
        return false;
    }

    private static int nextToDrop(List<Column> columns, int[] wanted) {
        int found = -1;
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i] > 0
                    && columns.get(i).dropOrder()
                            > (found < 0 ? 0 : columns.get(found).dropOrder())) {
                found = i;
            }
        }
        return found;
    }

    private static int[] shrink(List<Column> columns, int[] natural, int room) {
        int[] widths = natural.clone();
        long excess = -(long) room - GAP;
        for (int width : widths) {
            excess += width == 0 ? 0 : width + GAP;
        }
        for (; excess > 0; excess--) {
            int next = nextToShrink(columns, widths);
            if (next < 0) {
                break;
            }
            widths[next]--;
        }
        return widths;
    }

    private static int nextToShrink(List<Column> columns, int[] widths) {
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > columns.get(i).shortWidth()) {
                return i;
            }
        }
        for (int floor : FLOORS) {
            int next = firstAbove(floor, columns, widths);
            if (next >= 0) {
                return next;
            }
        }
        int widest = 0;
        for (int i = 1; i < widths.length; i++) {
            widest = widths[i] > widths[widest] ? i : widest;
        }
        return widths[widest] > NARROWEST ? widest : -1;
    }

    private static int firstAbove(int floor, List<Column> columns, int[] widths) {
        int found = -1;
        int foundOrder = 1;
        for (int i = 0; i < widths.length; i++) {
            int order = columns.get(i).shrinkOrder();
            boolean sooner = order > foundOrder || (order == foundOrder && (found < 0 || widths[i] > widths[found]));
            if (widths[i] > floor && sooner) {
                found = i;
                foundOrder = order;
            }
        }
        return found;
    }
}
