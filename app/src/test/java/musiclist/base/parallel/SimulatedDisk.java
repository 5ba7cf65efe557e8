package musiclist.base.parallel;

import java.util.Random;

/** A model of a disk: how long its next request takes, given how many are under way. Times are in nanoseconds. */
interface SimulatedDisk {
    long MILLISECOND = 1_000_000;

    /** Some requests that did not wait, and one that did unless its time is 0. */
    record Answer(int quick, long quickNanos, long waitNanos) {}

    Answer answer(int underWay, Random chance);

    /** Requests wait side by side up to a limit, and in a queue beyond it. */
    static SimulatedDisk share(double milliseconds, int limit) {
        return (underWay, chance) -> waited(milliseconds * Math.max(1, (double) underWay / limit), 0.25, chance);
    }

    /** One request at a time. Each doubling of the queue, up to 32, multiplies the throughput by the factor. */
    static SimulatedDisk spinning(double factor) {
        return (underWay, chance) -> {
            double doublings = Math.log(Math.min(underWay, 32)) / Math.log(2);
            return waited(8.0 * underWay / Math.pow(factor, doublings), 0.5, chance);
        };
    }

    /** The cores cannot keep more than a few requests each under way. */
    static SimulatedDisk ssd(int cores) {
        return share(0.2, 4 * cores);
    }

    /** All is in memory, but a request takes 0.3 ms of work, and each reader gets as much CPU as each of 200 other threads. */
    static SimulatedDisk slowCodeOnABusyCpu(int cores) {
        return (underWay, chance) ->
                new Answer(0, 0, 300_000 + (chance.nextInt(6) == 0 ? (underWay + 200L) / cores * 2 * MILLISECOND : 0));
    }

    /** Each listing waits, and brings along all that the next twelve requests ask for. */
    static SimulatedDisk shareThatListsAttributes() {
        return (underWay, chance) ->
                new Answer(12, 50_000, share(4, 64).answer(underWay, chance).waitNanos());
    }

    /** All is in memory. After 2 ms of work a reader waits for the other threads that want a core. */
    static SimulatedDisk warm(int cores, int otherThreads) {
        return (underWay, chance) -> {
            double queue = Math.max(0, (double) (underWay + otherThreads) / cores - 1);
            return new Answer(12, 250_000, chance.nextInt(8) == 0 ? (long) (queue * 2 * MILLISECOND) : 0);
        };
    }

    private static Answer waited(double milliseconds, double spread, Random chance) {
        double factor = Math.exp(spread * chance.nextGaussian() - spread * spread / 2);
        return new Answer(0, 0, Math.max(Measurement.SHORTEST_WAIT, (long) (milliseconds * MILLISECOND * factor)));
    }
}
