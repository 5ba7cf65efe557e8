package musiclist.audio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.dffChunk;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.id3;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import musiclist.testing.AudioFiles;
import org.junit.jupiter.api.Test;

/** Damages sound files at random. The property {@code ml.fuzz.seconds} makes it go on for that long in all. */
class MutationTest extends ReadingFixture {
    private static final int QUICK_ROUNDS = 150;
    private static final long MAX_ALLOCATION = 64 << 20;
    private static final int[] EXTREMES = {0, 1, -1, 8, 0x7F7F7F7F, 0x7FFFFFFF, 0x80000000, 0x10000000, 0x10, 0xFFFF};

    @Test
    void damageNeverThrowsOrBloats() throws IOException {
        List<byte[]> originals = originals();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("ml.fuzz.seconds", 0));
        for (int round = 0; round < QUICK_ROUNDS || System.nanoTime() < end; round++) {
            for (int index = 0; index < originals.size(); index++) {
                Path file = file(mutated(originals.get(index), new SplittableRandom(round * 100L + index)));
                long before = allocated();
                Reading reading = read(file);
                String name = "file " + index + " in round " + round;
                assertThat(allocated() - before).as(name).isLessThan(MAX_ALLOCATION);
                assertThat(String.valueOf(reading.problem())).as(name).doesNotContain("ml failed");
                assertThat(
                                reading.stream() == null
                                        ? reading.problem() != null
                                        : reading.stream().seconds() >= 0)
                        .as(name)
                        .isTrue();
                assertThat(reading.tags()).as(name).noneMatch(tag -> tag.value().isEmpty());
            }
        }
    }

    private List<byte[]> originals() throws IOException {
        byte[] tag = id3(
                3,
                0,
                frame("TIT2", 0, "\1", "Tü".getBytes(UTF_16)),
                frame("TCON", 0, "\0(17)"),
                frame("APIC", 0, "\0image/png\0\3\0x"));
        byte[] packed = id3(4, 0x80, frame("TXXX", 0x09, big(4, 4), Bytes.deflated("\3a\0b")));
        byte[] cue = Bytes.of(big(0x85000000L + 444, 4), new byte[431], "\1", new byte[12]);
        List<byte[]> files = new ArrayList<>(List.of(
                Bytes.of(tag, flac(0.5, "TITLE=T", "ARTIST=A")),
                Bytes.of(Arrays.copyOf(flac(1), 42), cue, "audio"),
                Bytes.of(Arrays.copyOf(flac(1), 22), new byte[4], Arrays.copyOfRange(flac(1), 26, 200)),
                Bytes.of(
                        packed,
                        Bytes.mpeg(6),
                        Bytes.ape("Title", "T"),
                        "LYRICSBEGINEAL00001A000020LYRICS200",
                        Bytes.id3v1("T", "A", 1, 1)),
                Files.readAllBytes(AudioFiles.mp3(folder.resolve("a.mp3"), 0.1, "TITLE=T")),
                Bytes.riff(
                        "RIFF",
                        "WAVE",
                        Bytes.wavFormat(),
                        Bytes.riff("LIST", "INFO", Bytes.riff("INAM", "T")),
                        Bytes.riff("data", new byte[80]),
                        Bytes.riff("id3 ", tag)),
                Bytes.dsf(tag),
                Bytes.dff(
                        dffChunk("DSD ", new byte[80]),
                        dffChunk("DIIN", dffChunk("DITI", big(1, 4), "T")),
                        dffChunk("ID3 ", tag))));
        Map<String, String> encoded = new TreeMap<>(Map.of(
                "a.m4a",
                "-metadata track=1",
                "b.m4a",
                "-c:a alac",
                "c.m4a",
                "-movflags frag_keyframe+empty_moov",
                "a.wma",
                "-metadata album=A",
                "a.ogg",
                "-c:a libvorbis",
                "a.aiff",
                "-write_id3v2 1"));
        for (Map.Entry<String, String> file : encoded.entrySet()) {
            files.add(Files.readAllBytes(encode(file.getKey(), "-t 0.02 -fflags +bitexact " + file.getValue())));
        }
        return files;
    }

    private static byte[] mutated(byte[] original, SplittableRandom random) {
        byte[] bytes = original.clone();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int offset = random.nextInt(Math.min(bytes.length - 4, 100 << random.nextInt(5)));
            int at = random.nextBoolean() ? offset : bytes.length - 4 - offset;
            if (random.nextBoolean()) {
                bytes[at] = (byte) random.nextInt();
            } else {
                ByteBuffer.wrap(bytes).putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Counts all threads, because the library works in its own. */
    private static long allocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }
}
