package musiclist.services;

/** Keeps the requests to one service apart, from one command to the next too. */
final class Pace {
    private static final long SECOND = 1000;

    private final Time time;
    private long freeAt;

    Pace(Time time) {
        this.time = time;
        freeAt = time.millis();
    }

    /** Puts the next request off until at least so long from now. */
    synchronized void rest(long seconds) {
        freeAt = Math.max(freeAt, time.millis() + seconds * SECOND);
    }

    synchronized long secondsLeft() {
        return Math.max(0, (freeAt - time.millis() + SECOND - 1) / SECOND);
    }

    void await() throws InterruptedException {
        long left;
        synchronized (this) {
            left = freeAt - time.millis();
        }
        if (left > 0) {
            time.sleep(left);
        }
    }
}
