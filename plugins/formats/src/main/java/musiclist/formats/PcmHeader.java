package musiclist.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The header of a WAV or AIFF file, which a compressor has kept in order to restore that file.
 *
 * @param samples the stated length, or 0
 * @param end the index where the samples would begin
 */
record PcmHeader(SampleFormat sampleFormat, long samples, int end) {
    /** A program that writes to a pipe states 0 or about this much. */
    private static final long UNSTATED = 0x7FFF0000L;

    /** Returns null if the bytes are no such header. */
    static @Nullable PcmHeader of(ByteBuffer bytes) {
        String text = HeaderBytes.text(bytes);
        if (text.startsWith("RIFF") && text.startsWith("WAVE", 8)) {
            return wav(bytes.slice().order(ByteOrder.LITTLE_ENDIAN), text);
        }
        return text.startsWith("FORM") && text.startsWith("AIF", 8) ? aiff(bytes.slice(), text) : null;
    }

    private static @Nullable PcmHeader wav(ByteBuffer bytes, String text) {
        int format = body("fmt ", 16, bytes, text);
        int data = body("data", 0, bytes, text);
        if (format < 0) {
            return null;
        }
        SampleFormat sampleFormat = new SampleFormat(
                bytes.getInt(format + 4), HeaderBytes.u16(bytes, format + 2), HeaderBytes.u16(bytes, format + 14));
        long size = data < 0 ? 0 : HeaderBytes.u32(bytes, data - 4);
        int frame = sampleFormat.channels() * ((sampleFormat.bits() + 7) / 8);
        return new PcmHeader(sampleFormat, frame <= 0 || size >= UNSTATED ? 0 : size / frame, data);
    }

    private static @Nullable PcmHeader aiff(ByteBuffer bytes, String text) {
        int common = body("COMM", 18, bytes, text);
        if (common < 0) {
            return null;
        }
        // An 80-bit floating-point number: an exponent, then a mantissa with its leading one.
        double rate = Math.scalb((double) (bytes.getLong(common + 10) >>> 11), bytes.getShort(common + 8) - 16383 - 52);
        SampleFormat sampleFormat = new SampleFormat(
                (int) Math.rint(rate), HeaderBytes.u16(bytes, common), HeaderBytes.u16(bytes, common + 6));
        return new PcmHeader(sampleFormat, HeaderBytes.u32(bytes, common + 2), bytes.limit());
    }

    /** Returns the index of a chunk's content if so many bytes of it are there, or else -1. */
    private static int body(String id, int needed, ByteBuffer bytes, String text) {
        for (long at = 12; at + 8 + needed <= bytes.limit(); ) {
            if (text.startsWith(id, (int) at)) {
                return (int) at + 8;
            }
            long size = HeaderBytes.u32(bytes, (int) at + 4);
            at += 8 + size + size % 2;
        }
        return -1;
    }
}
