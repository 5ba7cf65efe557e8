package musiclist.base.parallel;

import static musiclist.base.parallel.SimulatedDisk.share;
import static musiclist.base.parallel.SimulatedDisk.shareThatListsAttributes;
import static musiclist.base.parallel.SimulatedDisk.spinning;
import static musiclist.base.parallel.SimulatedDisk.ssd;
import static musiclist.base.parallel.SimulatedDisk.warm;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case runs with 2, 4 and 8 cores, and with several seeds for the noise. Times are virtual milliseconds. */
class ReaderRuleTest {
    private static final int SEEDS = 4;
    private static final SimulatedDisk SHARE = share(4, 64);
    private static final SimulatedDisk SPINNING = spinning(0.9);

    @ParameterizedTest
    @CsvSource({"4,4", "4,12", "4,24", "4,48", "4,64", "4,1000", "1.5,32"})
    void aShortScanOfAShareIsNearlyAsFastAsWithTheBestNumber(double latency, int limit) {
        eachScan((scan, cores) -> assertNearBest(scan, share(latency, limit), 3000));
    }

    @Test
    void soIsALongerOneOfADistantShare() {
        eachScan((scan, cores) -> assertNearBest(scan, share(100, 1000), 40_000));
    }

    @Test
    void aShareGetsManyReadersWithinAThirdOfASecond() {
        eachScan((scan, cores) -> {
            scan.run(SHARE, 300);
            assertThat(scan.readers()).isGreaterThanOrEqualTo(32);
        });
    }

    @Test
    void requestsThatDoNotWaitDoNotHideThoseThatDo() {
        eachScan((scan, cores) -> assertNearBest(scan, shareThatListsAttributes(), 3000));
    }

    @Test
    void anSsdGetsEnoughReadersToFillItsQueue() {
        eachScan((scan, cores) -> assertNearBest(scan, ssd(cores), 3000));
    }

    @Test
    void slowCodeOnABusyCpuIsNotTakenForAShare() {
        eachScan((scan, cores) -> assertThat(scan.run(SimulatedDisk.slowCodeOnABusyCpu(cores), 20_000)
                        .shareWith(2, 8 * cores))
                .isEqualTo(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.1})
    void aSpinningDiskGetsFewWhetherItLosesOrGainsALittleByMore(double factor) {
        eachScan((scan, cores) -> {
            scan.run(spinning(factor), 20_000);
            SimulatedScan.Stretch later = scan.run(spinning(factor), 120_000);
            assertThat(later.shareWith(2, 2)).isGreaterThan(0.7);
            assertThat(later.shareWith(2, 8)).isGreaterThan(0.9);
        });
    }

    @Test
    void theTrialsCostASpinningDiskLittle() {
        eachScan((scan, cores) -> assertNearBest(scan, spinning(0.8), 60_000));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16})
    void aWarmCacheKeepsOneReaderForEachCoreHoweverBusyTheCpuIs(int otherThreads) {
        eachScan((scan, cores) -> {
            scan.run(warm(cores, otherThreads), 100);
            scan.pause(800);
            assertThat(scan.run(warm(cores, otherThreads), 500).nanosByReaders())
                    .containsOnlyKeys(cores);
        });
    }

    @Test
    void theReadingStartsWithTheNumberThatTheWalkFound() {
        eachScan((scan, cores) -> {
            scan.run(SHARE, 400);
            scan.startOtherWork();
            assertThat(scan.run(share(16, 64), 1000).shareWith(32, 128)).isEqualTo(1);
        });
    }

    @Test
    void aWalkThatGainedNothingDoesNotHoldBackTheReading() {
        eachScan((scan, cores) -> {
            scan.run(share(4, 1), 20_000);
            scan.startOtherWork();
            assertNearBest(scan, SHARE, 3000);
        });
    }

    @Test
    void readersWithoutWorkAreNotTakenForUseless() {
        eachScan((scan, cores) -> {
            scan.run(SHARE, 1000);
            scan.limitWork(1);
            assertThat(scan.run(SHARE, 10_000).shareWith(32, 128)).isEqualTo(1);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 60, 90, 150, 1000})
    void aPauseAtAnyMomentIsSoonForgotten(int moment) {
        eachScan((scan, cores) -> {
            scan.run(SHARE, moment);
            scan.pause(700);
            assertNearBest(scan, SHARE, 3000);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void aDiskThatSpinsUpFirstIsNotTakenForAShare(int cachedRequestsFor) {
        eachScan((scan, cores) -> {
            scan.run(SPINNING, cachedRequestsFor);
            scan.pause(6000);
            scan.run(SPINNING, 15_000);
            assertThat(scan.run(SPINNING, 60_000).shareWith(2, 2)).isGreaterThan(0.8);
        });
    }

    @Test
    void theNumberFollowsADiskThatChanges() {
        eachScan((scan, cores) -> {
            scan.run(SHARE, 2000);
            scan.run(SPINNING, 30_000);
            assertThat(scan.run(SPINNING, 60_000).shareWith(2, 2)).isGreaterThan(0.8);
            scan.run(share(16, 64), 15_000);
            assertNearBest(scan, share(16, 64), 3000);
            scan.run(warm(cores, 0), 1000);
            assertThat(scan.run(warm(cores, 0), 500).nanosByReaders()).containsOnlyKeys(cores);
            assertNearBest(scan, SHARE, 3000);
        });
    }

    private static void eachScan(BiConsumer<SimulatedScan, Integer> check) {
        for (int cores : List.of(2, 4, 8)) {
            for (int seed = 0; seed < SEEDS; seed++) {
                SimulatedScan scan = new SimulatedScan(cores, seed * 7919L + cores);
                try {
                    check.accept(scan, cores);
                } catch (AssertionError e) {
                    throw new AssertionError(cores + " cores, seed " + seed + ": " + e.getMessage(), e);
                }
            }
        }
    }

    private static void assertNearBest(SimulatedScan scan, SimulatedDisk disk, long milliseconds) {
        double best = IntStream.of(2, 16, 128)
                .mapToDouble(readers -> SimulatedScan.requestsWith(readers, disk, milliseconds))
                .max()
                .orElseThrow();
        SimulatedScan.Stretch stretch = scan.run(disk, milliseconds);
        assertThat(best / stretch.requests()).as("%s", stretch).isLessThan(1.25);
    }
}
