package musiclist.shell.output;

import musiclist.base.report.Cancelled;

/** Waits for a key after each screenful. What was shown stays on the screen, where its row numbers are needed. */
final class Pager {
    private static final String PROMPT = "-- more: Space page, Enter line, a all, q stop --";
    private static final int CTRL_C = 3;
    private static final int CTRL_D = 4;

    private final Tty tty;
    private long rowsLeft;
    private boolean stopped;

    Pager(Tty tty) {
        this.tty = tty;
        restart();
    }

    /** Starts a new page, since the user has read what is there. */
    void restart() {
        rowsLeft = page();
        stopped = false;
    }

    /** Waits for the user if the screen is full, and returns whether a line of this width is still wanted. */
    boolean admit(int lineWidth) {
        int rows = Math.max(0, lineWidth - 1) / tty.width() + 1;
        while (!stopped && rowsLeft < Math.min(rows, page())) {
            switch (tty.readKey(Widths.cutEnd(PROMPT, tty.width() - 1))) {
                case ' ', 'f' -> rowsLeft = page();
                case '\r', '\n', 'j' -> rowsLeft = rows;
                case 'a' -> rowsLeft = Long.MAX_VALUE;
                case 'q', 'Q', CTRL_D, -1 -> stopped = true;
                case CTRL_C -> throw new Cancelled();
                default -> {}
            }
        }
        rowsLeft -= rows;
        return !stopped;
    }

    private int page() {
        return Math.max(1, tty.height() - 1);
    }
}
