package musiclist.base.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.IntStream;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.safety.Tripwire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class WorkersTest {
    @Test
    void theRequestsOfOneItemAreSharedAmongAllWorkers() {
        Workers workers = new Workers(6, Monitor.SILENT);
        Phaser allSix = new Phaser(6);
        List<List<Integer>> results = new ArrayList<>();

        workers.run(
                List.of("album"),
                album -> workers.request(numbers(6), file -> {
                    allSix.arriveAndAwaitAdvance();
                    return file;
                }),
                results::add);

        assertThat(results).containsExactly(numbers(6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64})
    void nestedWorkIsDoneOnceAndNeverByMoreThreadsThanAllowed(int jobs) {
        Workers workers = new Workers(jobs, Monitor.SILENT);
        AtomicInteger atOnce = new AtomicInteger();
        LongAccumulator most = new LongAccumulator(Math::max, 0);
        Queue<Integer> done = new ConcurrentLinkedQueue<>();

        workers.forEach(
                numbers(10),
                artist -> workers.forEach(
                        numbers(10),
                        album -> done.addAll(workers.request(numbers(10), file -> {
                            most.accumulate(atOnce.incrementAndGet());
                            Thread.onSpinWait();
                            atOnce.decrementAndGet();
                            return artist * 100 + album * 10 + file;
                        }))));

        assertThat(done.stream().sorted()).isEqualTo(numbers(1000));
        assertThat(most.get()).isLessThanOrEqualTo(jobs);
    }

    @Test
    void aFailureDeepInTheWorkIsThrownAfterTheEarlierResultsAndTheWorkersGoOn() {
        Workers workers = new Workers(4, Monitor.SILENT);
        List<Integer> results = new ArrayList<>();

        assertThatThrownBy(() -> workers.run(
                        numbers(100),
                        album -> workers.request(numbers(5), file -> {
                                    if (album == 50 && file == 3) {
                                        throw new Failure("the disk is gone");
                                    }
                                    return album;
                                })
                                .get(0),
                        results::add))
                .hasMessage("the disk is gone");

        assertThat(results).containsAll(numbers(50)).doesNotContain(50);
        assertThat(workers.request(numbers(20), file -> file)).isEqualTo(numbers(20));
    }

    @Test
    void aFailureOfTheConsumerEndsTheWork() {
        AtomicInteger begun = new AtomicInteger();

        assertThatThrownBy(() -> new Workers(4, Monitor.SILENT)
                        .run(numbers(5000), item -> begun.incrementAndGet(), result -> {
                            throw new Failure("the catalog's disk is full");
                        }))
                .hasMessage("the catalog's disk is full");

        assertThat(begun.get()).isLessThan(1000);
    }

    @Test
    void ctrlCStopsALargeAlbumBetweenItsFiles() {
        Monitor monitor = new Tripwire("Reading", () -> {}, true);
        Workers workers = new Workers(1, monitor);
        AtomicInteger read = new AtomicInteger();

        assertThatThrownBy(() -> workers.request(numbers(100), file -> {
                    monitor.progress("Reading", file, 100);
                    return read.incrementAndGet();
                }))
                .isInstanceOf(Cancelled.class);

        assertThat(read).hasValue(1);
    }

    @Test
    void aThreadAboveALoweredLimitWaitsUntilAnotherLeaves() throws InterruptedException {
        ThreadLimit limit = new ThreadLimit(2);
        limit.add();
        limit.set(1);
        Thread second = new Thread(limit::pauseIfExceeded);

        second.start();
        while (second.getState() != Thread.State.WAITING && second.isAlive()) {
            Thread.onSpinWait();
        }
        assertThat(limit.running()).isEqualTo(1);
        assertThat(limit.free()).isNegative();

        limit.leave();
        second.join();
        assertThat(limit.running()).isEqualTo(1);
        assertThat(limit.free()).isZero();
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
