package musiclist.base.parallel;

/** The sum of the measurements over a stretch of time. Times are in nanoseconds. */
final class MeasuredPeriod {
    private static final long MILLISECOND = 1_000_000;

    /** A spinning disk or a share takes longer than this. An SSD does not, and neither does code that is not compiled yet. */
    private static final long LONG_WAIT = MILLISECOND;

    /** The system lets a thread run longer than this before it gives the core to another. */
    private static final long MOST_WORK_BETWEEN_WAITS = 300_000;

    private static final long WORK_TO_JUDGE = 10 * MILLISECOND;
    private static final int FEWEST_WAITS = 16;
    private static final long LENGTH_WITH_LONG_WAITS = 15 * MILLISECOND;
    private static final long LENGTH_WITH_SHORT_WAITS = 250 * MILLISECOND;

    private final long start;
    private long length;
    private long quick;
    private long quickNanos;
    private long waits;
    private long waitNanos;
    private long longWaits;
    private long busyAtWaits;

    MeasuredPeriod(long start) {
        this.start = start;
    }

    void add(Measurement measured) {
        length = measured.now() - start;
        quick += measured.quick();
        quickNanos += measured.quickNanos();
        if (measured.waitNanos() > 0) {
            waits++;
            waitNanos += measured.waitNanos();
            longWaits += measured.waitNanos() >= LONG_WAIT ? 1 : 0;
            busyAtWaits += measured.busy();
        }
    }

    long length() {
        return length;
    }

    long waits() {
        return waits;
    }

    /** Returns whether the waits are so rare that a busy CPU or a pause of Java explains them, however long they are. */
    boolean isLimitedByCpu() {
        return quickNanos >= WORK_TO_JUDGE && quickNanos > waits * MOST_WORK_BETWEEN_WAITS;
    }

    /** Returns whether it is long enough to tell the throughput. A precision of 2 asks for twice as much as one of 1. */
    boolean isComplete(int readers, int precision) {
        return waits >= Math.max(FEWEST_WAITS * precision, 2 * readers)
                && length >= (areMostWaitsLong() ? LENGTH_WITH_LONG_WAITS * precision : LENGTH_WITH_SHORT_WAITS);
    }

    /** Returns whether there was work for most of the readers. */
    boolean hadWorkFor(int readers) {
        return busyAtWaits * 4 >= waits * readers * 3;
    }

    boolean areMostWaitsLong() {
        return longWaits * 2 > waits;
    }

    /** Unlike {@link #areMostWaitsLong}, this also holds for a spinning disk that answers most requests from its cache. */
    boolean isMeanWaitLong() {
        return waitNanos >= waits * LONG_WAIT;
    }

    /** Returns the requests in a nanosecond. */
    double throughput() {
        return (double) (quick + waits) / length;
    }
}
