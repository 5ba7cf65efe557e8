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

/** The decoder's quick ways to read Rice codes and take a CRC, compared with their definitions. */
class FrameBitsTest {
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

    private static byte[] bytes(CharSequence bits) {
        byte[] marked = new BigInteger("1" + bits + "0".repeat(-bits.length() & 7), 2).toByteArray();
        return Arrays.copyOfRange(marked, 1, marked.length);
    }
}
