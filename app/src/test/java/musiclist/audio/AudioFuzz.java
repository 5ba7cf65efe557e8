package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;

/** Damages sound files at random. The property {@code ml.fuzz.seconds} makes it go on for that long in all. */
final class AudioFuzz {
    private static final int QUICK_ROUNDS = 150;
    private static final long MAX_ALLOCATION = 64 << 20;
    private static final Duration HANG = Duration.ofMinutes(5);
    private static final int[] EXTREMES = {0, 1, -1, 8, 0x7F7F7F7F, 0x7FFFFFFF, 0x80000000, 0x10000000, 0x10, 0xFFFF};

    private AudioFuzz() {}

    /** Holds that no damage to the originals makes a reader throw, hang or bloat. */
    static void run(Path folder, List<byte[]> originals, List<TagReader> plugins) {
        Duration wanted = Duration.ofSeconds(Long.getLong("ml.fuzz.seconds", 0));
        long end = System.nanoTime() + wanted.toNanos();
        AudioReader reader = new AudioReader(() -> plugins);
        AtomicReference<String> input = new AtomicReference<>();
        assertTimeoutPreemptively(
                wanted.plus(HANG),
                () -> {
                    int round = 0;
                    for (; round < QUICK_ROUNDS || System.nanoTime() < end; round++) {
                        for (int index = 0; index < originals.size(); index++) {
                            input.set("file " + index + " in round " + round);
                            byte[] bytes = mutated(originals.get(index), new SplittableRandom(round * 100L + index));
                            check(reader, Files.write(folder.resolve("damaged.bin"), bytes), input.get());
                        }
                    }
                    if (!wanted.isZero()) {
                        System.out.println("fuzzed " + (long) round * originals.size() + " inputs");
                    }
                },
                input::get);
    }

    private static void check(AudioReader reader, Path file, String name) throws IOException {
        long before = allocated();
        assertThat(String.valueOf(reader.examine(file).problem())).as(name).doesNotContain(" failed");
        ReadResult reading = reader.read(file, Files.size(file));
        assertThat(allocated() - before).as(name).isLessThan(MAX_ALLOCATION);
        assertThat(String.valueOf(reading.problem())).as(name).doesNotContain(" failed");
        assertThat(reading.tags()).as(name).noneMatch(tag -> tag.value().isEmpty());
        StreamInfo stream = reading.stream();
        if (stream == null) {
            assertThat(reading.problem()).as(name).isNotNull();
        } else {
            assertThat(stream.seconds()).as(name).isNotNegative().isFinite();
            assertThat(List.of(
                            stream.samples(),
                            stream.audioBytes(),
                            (long) stream.sampleRate(),
                            (long) stream.channels(),
                            (long) stream.bits()))
                    .as(name)
                    .allMatch(number -> number >= 0);
        }
    }

    private static byte[] mutated(byte[] original, SplittableRandom random) {
        byte[] bytes = original.clone();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int offset = random.nextInt(Math.min(bytes.length - 4, 25 << random.nextInt(9)));
            int at = random.nextBoolean() ? offset : bytes.length - 4 - offset;
            if (random.nextBoolean()) {
                bytes[at] = (byte) random.nextInt();
            } else {
                ByteBuffer.wrap(bytes).putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Counts all threads, because jaudiotagger works in its own. */
    private static long allocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }
}
