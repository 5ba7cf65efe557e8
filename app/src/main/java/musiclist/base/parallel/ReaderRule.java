package musiclist.base.parallel;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the number of readers for one disk from the measurements of its requests. It has no clock and no thread.
 *
 * <p>While requests do not wait, the number is that of the cores. While they do, the rule tries the next higher or
 * lower number for a short period, and keeps the higher of the two only if its throughput is clearly greater. A trial
 * that succeeds is followed by the next at once, and each that fails makes them rarer and more precise.
 */
final class ReaderRule {
    private static final int[] STEPS = {2, 8, 32, 64, 128};

    /** Four times the readers must give 1.3 times the throughput. */
    private static final double GAIN_EXPONENT = 0.2;

    /** To leave the lowest step they must give 1.5 times, since a spinning disk gains a little by sorting its queue. */
    private static final double FIRST_GAIN_EXPONENT = 0.3;

    /** Throughput that rises or falls by this factor, with the same readers, means that the disk or the work has changed. */
    private static final double CHANGE = 1.7;

    /** If it falls by this factor for this long, starting again is faster than stepping down. */
    private static final double COLLAPSE = 4;

    private static final long COLLAPSE_NANOS = 500_000_000;
    private static final long SHORT_TRIAL_NANOS = 200_000_000;

    /** The limit while waits are short. They may be slow code, and on a busy CPU each further thread gains a little. */
    private static final int MOST_FOR_A_CORE = 8;

    private static final int HIGHEST_PRECISION = 4;
    private static final int LONGEST_REST = 16;
    private static final int AVERAGED_PERIODS = 4;

    private final int cores;

    /** The number in force. It differs from {@link #kept} during a trial. */
    private int readers;

    private int kept;
    private @Nullable MeasuredPeriod period;

    /** How many waits pass before a period begins, since they started under an earlier number of readers. */
    private int waitsToSkip;

    /** The mean throughput of the last periods with {@link #kept} readers. */
    private double usual;

    private int usualPeriods;
    private boolean upward;
    private int precision;
    private int failedTrials;
    private int periodsToRest;

    ReaderRule(int cores) {
        this.cores = cores;
        startWith(cores);
    }

    /** Keeps the number for another kind of work on the same disk, whose throughput cannot be compared. Returns it. */
    int startOtherWork() {
        startWith(kept);
        return readers;
    }

    /** Returns how many readers should work from now on. */
    int readersAfter(Measurement measured) {
        MeasuredPeriod current = period == null ? new MeasuredPeriod(measured.now()) : period;
        period = current;
        current.add(measured);
        if (current.isLimitedByCpu()) {
            startWith(cores);
        } else if (waitsToSkip > 0 ? current.waits() >= waitsToSkip : current.isComplete(readers, precision)) {
            period = new MeasuredPeriod(measured.now());
            finish(current);
        }
        return readers;
    }

    private void finish(MeasuredPeriod done) {
        if (waitsToSkip > 0) {
            waitsToSkip = 0;
        } else if (readers != kept) {
            judgeTrial(done);
        } else if (done.hadWorkFor(readers)) {
            observe(done);
        }
    }

    private void observe(MeasuredPeriod done) {
        double change = usualPeriods == 0 ? 1 : done.throughput() / usual;
        if (change < 1 / COLLAPSE && done.length() >= COLLAPSE_NANOS) {
            startWith(cores);
        } else if (change > CHANGE || change < 1 / CHANGE) {
            forgetTrials();
            replaceUsual(done);
        } else {
            usualPeriods = Math.min(usualPeriods + 1, AVERAGED_PERIODS);
            usual += (done.throughput() - usual) / usualPeriods;
            if (--periodsToRest <= 0) {
                upward = step(upward, done) == kept ? !upward : upward;
                switchTo(step(upward, done));
            }
        }
    }

    private void judgeTrial(MeasuredPeriod trial) {
        int fewer = Math.min(readers, kept);
        double exponent = fewer < STEPS[1] && trial.isMeanWaitLong() ? FIRST_GAIN_EXPONENT : GAIN_EXPONENT;
        if (trial.throughput() / usual > Math.pow((double) readers / kept, exponent)) {
            kept = readers;
            failedTrials = 0;
            replaceUsual(trial);
            periodsToRest = AVERAGED_PERIODS;
            switchTo(step(upward, trial));
        } else {
            failedTrials++;
            precision = Math.min(precision + 1, HIGHEST_PRECISION);
            periodsToRest = Math.min(failedTrials * failedTrials, LONGEST_REST);
            // A first failure may be chance, so a short trial of more readers is made once more.
            upward = !upward || (failedTrials == 1 && trial.length() < SHORT_TRIAL_NANOS);
            switchTo(kept);
        }
    }

    /** Returns the next number above or below the one that is kept, or that one if there is none. */
    private int step(boolean up, MeasuredPeriod last) {
        int below = last.isMeanWaitLong() ? STEPS[0] : cores;
        for (int step : STEPS) {
            if (up && step >= 2 * kept) {
                return last.areMostWaitsLong() || step <= MOST_FOR_A_CORE * cores ? step : kept;
            }
            below = step < kept ? Math.max(below, step) : below;
        }
        return up ? kept : Math.min(below, kept);
    }

    private void startWith(int number) {
        kept = number;
        switchTo(number);
        period = null;
        usualPeriods = 0;
        forgetTrials();
    }

    private void switchTo(int number) {
        waitsToSkip = Math.max(readers, number);
        readers = number;
    }

    private void replaceUsual(MeasuredPeriod done) {
        usual = done.throughput();
        usualPeriods = 1;
    }

    private void forgetTrials() {
        upward = true;
        precision = 1;
        failedTrials = 0;
        periodsToRest = 0;
    }
}
