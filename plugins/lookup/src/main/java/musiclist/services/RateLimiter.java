package musiclist.services;

/** Spaces out the requests to one service, also across commands. */
final class RateLimiter {
    private static final long SECOND = 1000;

    private final WaitClock clock;
    private long freeAt;

    RateLimiter(WaitClock clock) {
        this.clock = clock;
        freeAt = clock.millis();
    }

    /** Delays the next request until at least this many seconds from now. */
    synchronized void delay(long seconds) {
        freeAt = Math.max(freeAt, clock.millis() + seconds * SECOND);
    }

    synchronized long secondsLeft() {
        return Math.max(0, (freeAt - clock.millis() + SECOND - 1) / SECOND);
    }

    void await() throws InterruptedException {
        long left;
        synchronized (this) {
            left = freeAt - clock.millis();
        }
        if (left > 0) {
            clock.sleep(left);
        }
    }
}
