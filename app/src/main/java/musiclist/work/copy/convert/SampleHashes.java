package musiclist.work.copy.convert;

import java.security.MessageDigest;
import java.util.List;
import musiclist.decode.Md5;

/**
 * Hashes samples that come as a WAV file holds them, in pieces of any size, with one hash for each span. Each sample
 * counts as 24 bits, so the same values have the same hash however wide they are stored.
 */
final class SampleHashes {
    private static final int HASHED = 3;

    private final int width;
    private final long stride;
    private final List<OutputFile.Span> spans;
    private final List<MessageDigest> hashes;
    private long position;
    private int sample;
    private int filled;
    private boolean dropped;

    /** Takes the bytes of a sample. */
    SampleHashes(int width, int channels, List<OutputFile.Span> spans) {
        this.width = width;
        this.spans = spans;
        stride = (long) channels * HASHED;
        hashes = spans.stream().map(span -> Md5.start()).toList();
    }

    void add(byte[] bytes, int offset, int length) {
        byte[] wide = new byte[(length / width + 1) * HASHED];
        int count = 0;
        for (int at = offset; at < offset + length; at++) {
            sample = sample >>> 8 | bytes[at] << 24;
            if (++filled == width) {
                int value = width == 1 ? sample ^ Integer.MIN_VALUE : sample;
                dropped |= (value & 0xFF) != 0;
                wide[count++] = (byte) (value >> 8);
                wide[count++] = (byte) (value >> 16);
                wide[count++] = (byte) (value >> 24);
                sample = 0;
                filled = 0;
            }
        }
        addToSpans(wide, count);
    }

    private void addToSpans(byte[] wide, int count) {
        for (int at = 0; at < spans.size(); at++) {
            OutputFile.Span span = spans.get(at);
            long from = Math.max(0, span.first() * stride - position);
            long to = span.end() == 0 ? count : Math.min(count, span.end() * stride - position);
            if (from < to) {
                hashes.get(at).update(wide, (int) from, (int) (to - from));
            }
        }
        position += count;
    }

    /** Returns whether a sample had more than 24 bits that count. */
    boolean droppedBits() {
        return dropped;
    }

    List<String> finish() {
        return hashes.stream().map(Md5::finish).toList();
    }

    /** Returns this in the form in which ml's decoders hand out samples. */
    MessageDigest asDigest() {
        return new MessageDigest("samples") {
            @Override
            protected void engineUpdate(byte input) {
                add(new byte[] {input}, 0, 1);
            }

            @Override
            protected void engineUpdate(byte[] input, int offset, int length) {
                add(input, offset, length);
            }

            @Override
            protected byte[] engineDigest() {
                throw new UnsupportedOperationException();
            }

            @Override
            protected void engineReset() {
                throw new UnsupportedOperationException();
            }
        };
    }
}
