package musiclist.catalog;

import musiclist.album.resolve.Stamp;

/** Distinguishes a real change of a file from a modification time shifted by a time zone or by rounding. */
public final class TimeShift {
    private static final long SECOND = 1_000_000_000L;
    private static final long QUARTER_HOUR = 900 * SECOND;

    /** Time zones reach from UTC-12 to UTC+14. */
    private static final long WIDEST = 26 * 3600 * SECOND;

    private static final long FAT_STEP = 2 * SECOND;

    /** The steps in which FAT, HFS+, exFAT, network shares and NTFS keep times. */
    private static final long[] STEPS = {FAT_STEP, SECOND, 10_000_000, 1_000_000, 1_000, 100};

    private TimeShift() {}

    /**
     * Returns whether two stamps have one size, and times that differ only by quarter hours and by rounding. The
     * status-change time does not count, since chmod and a new mount alter it.
     */
    public static boolean explains(Stamp before, Stamp after) {
        long moved = after.modified() - before.modified();
        if (before.size() != after.size()
                || Math.abs((double) after.modified() - before.modified()) > WIDEST + FAT_STEP) {
            return false;
        }
        long rest = Math.abs(moved - Math.round((double) moved / QUARTER_HOUR) * QUARTER_HOUR);
        for (long step : STEPS) {
            if (rest < step && (before.modified() % step == 0 || after.modified() % step == 0)) {
                return true;
            }
        }
        return rest <= FAT_STEP && rest % SECOND == 0;
    }
}
