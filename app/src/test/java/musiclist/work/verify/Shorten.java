package musiclist.work.verify;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;

/** The plainest Shorten encoder, with no prediction and one block size to the end. */
final class Shorten {
    private static final int WAV_HEADER = 44;
    private static final int BLOCK = 252;
    private static final int ENERGY = 13;
    private static final int DIFF0 = 0;
    private static final int QUIT = 4;
    private static final int VERBATIM = 9;

    private final ByteBuffer out;
    private int position = 5 * 8;

    private Shorten(int room) {
        out = ByteBuffer.allocate(room).put(new byte[] {'a', 'j', 'k', 'g', 2});
    }

    /** Takes a stereo WAV file of 16 bits with the plain header and a whole number of seconds at 44.1 kHz. */
    static byte[] encode(byte[] wav) {
        Shorten shorten = new Shorten(wav.length * 2);
        shorten.header(wav);
        shorten.samples(ByteBuffer.wrap(wav)
                .position(WAV_HEADER)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer());
        shorten.rice(QUIT, 2);
        return Arrays.copyOf(shorten.out.array(), 5 + (shorten.position - 5 * 8 + 31) / 32 * 4);
    }

    private void header(byte[] wav) {
        // Signed little-endian samples, two channels, and no LPC, means or skipped bytes.
        for (int number : new int[] {5, 2, BLOCK, 0, 0, 0}) {
            int size = 32 - Integer.numberOfLeadingZeros(number);
            rice(size, 2);
            rice(number, size);
        }
        rice(VERBATIM, 2);
        rice(WAV_HEADER, 5);
        for (int at = 0; at < WAV_HEADER; at++) {
            rice(wav[at] & 0xFF, 8);
        }
    }

    private void samples(ShortBuffer samples) {
        for (int start = 0; start < samples.limit(); start += BLOCK * 2) {
            for (int channel = 0; channel < 2; channel++) {
                rice(DIFF0, 2);
                rice(ENERGY, 3);
                for (int at = 0; at < BLOCK; at++) {
                    int sample = samples.get(start + at * 2 + channel);
                    rice(sample << 1 ^ sample >> 31, ENERGY + 1);
                }
            }
        }
    }

    private void rice(int value, int lowBits) {
        position += value >> lowBits;
        for (int bit = lowBits; bit >= 0; bit--, position++) {
            if (bit == lowBits || (value >> bit & 1) == 1) {
                out.put(position / 8, (byte) (out.get(position / 8) | 0x80 >> position % 8));
            }
        }
    }
}
