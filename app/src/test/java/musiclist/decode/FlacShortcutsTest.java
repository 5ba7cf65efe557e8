package musiclist.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The decoder's quick ways to read Rice codes, predict samples and take a CRC, compared with their definitions. */
class FlacShortcutsTest {
    @Property(seed = "1", tries = 300)
    void riceCodesOfAnyParameterComeBack(
            @ForAll @IntRange(max = 30) int parameter, @ForAll @IntRange(max = 90) int count, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int skipped = random.nextInt(8);
        StringBuilder bits = new StringBuilder("0".repeat(skipped));
        long[] numbers = new long[count];
        for (int at = 0; at < count; at++) {
            int zeros = random.nextInt(random.nextInt(10) == 0 ? 140 : 3);
            long low = random.nextLong(1L << parameter);
            long folded = ((long) zeros << parameter) + low;
            numbers[at] = folded % 2 == 0 ? folded / 2 : -(folded + 1) / 2;
            bits.append("0".repeat(zeros)).append(Long.toBinaryString((1L << parameter) + low));
        }
        Path file = Files.write(Files.createTempFile("rice", ".bin"), bytes(bits.append("1011")));
        try (FileChannel channel = FileChannel.open(file)) {
            FrameBits read = new FrameBits(channel, 0);
            long[] found = new long[count];
            read.unsigned(skipped);
            read.rice(found, 0, count, parameter);
            assertThat(found).isEqualTo(numbers);
            assertThat(read.small(4)).isEqualTo(0b1011);
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "2", tries = 100)
    void theCrcOfOneFrameAfterAnotherIsThatOfItsBits(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[1200];
        random.nextBytes(bytes);
        Crc crc = new Crc();
        for (int frame = 0; frame < 5; frame++) {
            int from = random.nextInt(9);
            int to = random.nextInt(from, random.nextBoolean() ? 300 : bytes.length);
            int expected = 0;
            for (int bit = from * 8; bit < to * 8; bit++) {
                boolean differs = ((bytes[bit / 8] >> (7 - bit % 8)) & 1) != expected >> 15;
                expected = ((expected << 1) & 0xFFFF) ^ (differs ? 0x8005 : 0);
            }
            assertThat(crc.of16(bytes, from, to)).isEqualTo(expected);
        }
    }

    @Property(seed = "3", tries = 500)
    void predictionRestoresTheLoudestSamplesWithAnyWeights(
            @ForAll @IntRange(min = 1, max = 14) int order,
            @ForAll @IntRange(min = 12, max = 20) int depth,
            @ForAll long seed) {
        Random random = new Random(seed);
        long largestWeight = 1L << random.nextInt(10, 15);
        long[] weights =
                Arrays.copyOf(random.longs(order, -largestWeight, largestWeight).toArray(), Predictor.LONGEST);
        long loudest = 1L << (depth - 1);
        long[] samples = random.longs(200, -3 * loudest, 3 * loudest)
                .map(sample -> Math.max(-loudest, Math.min(loudest - 1, sample)))
                .toArray();
        int shift = random.nextInt(16);
        long[] residuals = samples.clone();
        for (int at = Subframe.FIRST; at < samples.length; at++) {
            long sum = 0;
            for (int back = 0; back < order; back++) {
                sum += weights[back] * samples[at - 1 - back];
            }
            residuals[at] -= sum >> shift;
        }

        Predictor.restore(residuals, Subframe.FIRST, samples.length, weights, order, shift, depth);

        assertThat(residuals).isEqualTo(samples);
    }

    private static byte[] bytes(CharSequence bits) {
        byte[] marked = new BigInteger("1" + bits + "0".repeat(-bits.length() & 7), 2).toByteArray();
        return Arrays.copyOfRange(marked, 1, marked.length);
    }
}
