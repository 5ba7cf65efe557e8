package musiclist.services;

/** The clock and the sleep of {@link RateLimiter}, which tests replace so as not to wait. */
interface WaitClock {
    WaitClock REAL = new WaitClock() {
        @Override
        public long millis() {
            return System.nanoTime() / 1_000_000;
        }

        @Override
        public void sleep(long millis) throws InterruptedException {
            Thread.sleep(millis);
        }
    };

    /** Returns a time from an arbitrary start that never decreases. */
    long millis();

    void sleep(long millis) throws InterruptedException;
}
