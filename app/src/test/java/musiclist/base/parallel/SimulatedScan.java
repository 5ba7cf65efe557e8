package musiclist.base.parallel;

import static musiclist.base.parallel.SimulatedDisk.MILLISECOND;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;

/** Readers that send requests to a simulated disk on a virtual clock, as many as a rule allows. */
final class SimulatedScan {
    private record Request(long end, SimulatedDisk.Answer answer) {}

    /** What happened in a stretch of time. */
    record Stretch(long requests, Map<Integer, Long> nanosByReaders) {
        /** Returns the share of the time in which the number of readers was within the bounds. */
        double shareWith(int fewest, int most) {
            double all = 0;
            double within = 0;
            for (Map.Entry<Integer, Long> part : nanosByReaders.entrySet()) {
                all += part.getValue();
                within += part.getKey() >= fewest && part.getKey() <= most ? part.getValue() : 0;
            }
            return within / all;
        }
    }

    private final ReaderRule rule;
    private final Random chance;
    private final Queue<Request> underWay = new PriorityQueue<>(Comparator.comparingLong(Request::end));
    private long now;
    private int readers;
    private int work = Integer.MAX_VALUE;

    SimulatedScan(int cores, long seed) {
        rule = new ReaderRule(cores);
        chance = new Random(seed);
        readers = cores;
    }

    /** Returns how many requests a disk answers in that time with a fixed number of readers. */
    static double requestsWith(int readers, SimulatedDisk disk, long milliseconds) {
        Random chance = new Random(0);
        double nanos = 0;
        double requests = 0;
        for (int i = 0; i < 2000; i++) {
            SimulatedDisk.Answer answer = disk.answer(readers, chance);
            nanos += answer.quickNanos() + answer.waitNanos();
            requests += requestsIn(answer);
        }
        return requests / nanos * readers * milliseconds * MILLISECOND;
    }

    int readers() {
        return readers;
    }

    /** From now on there is work for no more readers than these. */
    void limitWork(int most) {
        work = most;
    }

    void startOtherWork() {
        underWay.clear();
        readers = rule.startOtherWork();
    }

    /** Holds up all requests, as a pause of Java or a disk that spins up does. */
    void pause(long milliseconds) {
        List<Request> held = List.copyOf(underWay);
        long nanos = milliseconds * MILLISECOND;
        underWay.clear();
        for (Request request : held) {
            SimulatedDisk.Answer was = request.answer();
            underWay.add(new Request(
                    request.end() + nanos,
                    new SimulatedDisk.Answer(was.quick(), was.quickNanos(), was.waitNanos() + nanos)));
        }
        now += nanos;
    }

    Stretch run(SimulatedDisk disk, long milliseconds) {
        Map<Integer, Long> nanosByReaders = new TreeMap<>();
        long requests = 0;
        for (long end = now + milliseconds * MILLISECOND; now < end; ) {
            int busy = send(disk);
            Request done = underWay.remove();
            SimulatedDisk.Answer answer = done.answer();
            nanosByReaders.merge(readers, done.end() - now, Long::sum);
            requests += requestsIn(answer);
            now = done.end();
            readers = rule.readersAfter(
                    new Measurement(now, busy, answer.quick(), answer.quickNanos(), answer.waitNanos()));
        }
        send(disk);
        return new Stretch(requests, nanosByReaders);
    }

    /** Gives every free reader a request, and returns how many are under way. */
    private int send(SimulatedDisk disk) {
        int wanted = Math.min(readers, work);
        while (underWay.size() < wanted) {
            SimulatedDisk.Answer answer = disk.answer(wanted, chance);
            underWay.add(new Request(now + answer.quickNanos() + answer.waitNanos(), answer));
        }
        return underWay.size();
    }

    private static int requestsIn(SimulatedDisk.Answer answer) {
        return answer.quick() + (answer.waitNanos() > 0 ? 1 : 0);
    }
}
