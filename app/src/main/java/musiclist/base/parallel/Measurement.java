package musiclist.base.parallel;

/**
 * The requests to a disk that one reader has just finished.
 *
 * @param now the time in nanoseconds, on any steady clock
 * @param busy how many readers have work
 * @param quick how many of the requests did not wait
 * @param quickNanos how long those took together
 * @param waitNanos how long the one request took that waited, or 0 if none did
 */
record Measurement(long now, int busy, int quick, long quickNanos, long waitNanos) {
    /** A request that takes this long has waited. One that is answered from memory is several times faster. */
    static final long SHORTEST_WAIT = 100_000;
}
