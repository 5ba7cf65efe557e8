package musiclist.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;

/** Builds files of each format from its specification. */
final class SampleFiles {
    /** The flags of a WavPack block of 44.1 kHz stereo with 16 bits. */
    static final int WAVPACK_CD = 9 << 23 | 1;

    private SampleFiles() {}

    /** Joins byte arrays and strings, which stand for their Latin-1 bytes. */
    static byte[] bytes(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            out.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part);
        }
        return out.toByteArray();
    }

    static byte[] big(long value, int size) {
        return Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(value).array(), 8 - size, 8);
    }

    static byte[] little(long value, int size) {
        return Arrays.copyOf(big(Long.reverseBytes(value), 8), size);
    }

    /** Frames of 1024 samples in 48 kHz stereo. */
    static byte[] adts(int frames, int size) {
        byte[] frame = Arrays.copyOf(big(0xFFF14C80_001FFC00L | (long) size << 21, 8), size);
        return bytes(Collections.nCopies(frames, frame).toArray());
    }

    /** The header of 8 kHz mono. */
    static byte[] au(int encoding, long size, String annotation) {
        return bytes(
                ".snd",
                big(24 + annotation.length(), 4),
                big(size, 4),
                big(encoding, 4),
                big(8000, 4),
                big(1, 4),
                annotation);
    }

    /** Two seconds of stereo with 24 bits. */
    static byte[] trueAudio(int rate) {
        return bytes(
                "TTA1", little(1, 2), little(2, 2), little(24, 2), little(rate, 4), little(2L * rate, 4), new byte[82]);
    }

    /** Two seconds of 48 kHz stereo after 100 samples of silence, with another packet before the stream header. */
    static byte[] musepack8() {
        return bytes(
                "MPCK", "XX\4?", "SH\16", new byte[4], "\10", big(0x85EE64, 3), big(100, 1), big(0x2010, 2), "AP\3");
    }

    static byte[] wavPackBlock(int total, int firstSample, int samples, int flags, Object... subBlocks) {
        byte[] body = bytes(subBlocks);
        return bytes(
                "wvpk",
                little(24 + body.length, 4),
                little(0x410, 4),
                little(total, 4),
                little(firstSample, 4),
                little(samples, 4),
                little(flags, 4),
                new byte[4],
                body);
    }

    static byte[] wavPackSubBlock(int id, byte[] content) {
        int odd = content.length % 2;
        return bytes(big(id | odd << 6, 1), big((content.length + 1) / 2, 1), content, new byte[odd]);
    }

    /** Two blocks of a second each, and a last one with a checksum of sixteen bytes 0x61. */
    static byte[] wavPack(int total, int flags, Object... subBlocks) {
        return bytes(
                wavPackBlock(total, 0, 44100, flags, subBlocks),
                wavPackBlock(total, 44100, 44100, flags),
                wavPackBlock(total, 0, 0, flags, wavPackSubBlock(0x26, bytes("a".repeat(16)))));
    }

    /** Stereo from a 44.1 kHz source, with a pre-skip of 312 samples. */
    static byte[] opus(int granules, String secondPacket) {
        return FakeHost.oggLink(
                granules, bytes("OpusHead\1\2", little(312, 2), little(44100, 4)), secondPacket, "audio");
    }

    /** Two seconds of 16 kHz mono. */
    static byte[] speex() {
        return FakeHost.oggLink(
                32000,
                bytes("Speex   ", new byte[28], little(16000, 4), new byte[8], little(1, 4)),
                "comment",
                "audio");
    }

    /** 44.1 kHz stereo with 16 bits and 88,200 granules, whatever the header states. */
    static byte[] oggFlac(boolean oldMapping, long statedSamples) {
        byte[] info = bytes(
                big(34, 4), new byte[10], big(44100L << 44 | 1L << 41 | 15L << 36 | statedSamples, 8), new byte[16]);
        byte[] comment = bytes(big(0x84000007L, 4), "comment");
        return oldMapping
                ? FakeHost.oggLink(88200, "fLaC", info, comment, "audio")
                : FakeHost.oggLink(88200, bytes("\177FLAC\1\0\0\1fLaC", info), comment, "audio");
    }

    /** Three frames, the last of 1000 samples, in 44.1 kHz stereo. */
    static byte[] oldMonkey(int version, int compression, int flags) {
        return bytes(
                "MAC ",
                little(version, 2),
                little(compression, 2),
                little(flags, 2),
                little(2, 2),
                little(44100, 4),
                new byte[8],
                little(3, 4),
                little(1000, 4),
                new byte[100]);
    }

    /** Two seconds in 96 kHz, six channels and 24 bits. */
    static byte[] monkey() {
        return bytes(
                "MAC ",
                little(3990, 4),
                little(52, 4),
                little(24, 4),
                new byte[8],
                little(500, 8),
                new byte[20],
                little(2000, 4),
                little(73728, 4),
                little(44544, 4),
                little(3, 4),
                little(24, 2),
                little(6, 2),
                little(96000, 4),
                new byte[500]);
    }

    /** A hundred frames of stream version 4, 5 or 6. */
    static byte[] oldMusepack(int version) {
        return bytes(little(version << 11 | 0x7C1, 4), little(version == 4 ? 100 << 16 : 100, 4), new byte[100]);
    }

    /** A hundred frames in 48 kHz, of which the last holds 500 samples. */
    static byte[] musepack7() {
        return bytes(
                "MP+\7",
                little(100, 4),
                little(1 << 16, 4),
                new byte[8],
                little(1L << 31 | 500 << 20, 4),
                new byte[100]);
    }

    /** One second of 8 kHz mono, up to where the samples would begin. */
    static byte[] wavHeader() {
        return bytes(
                "RIFF",
                little(16036, 4),
                "WAVE",
                "fmt ",
                little(16, 4),
                little(1, 2),
                little(1, 2),
                little(8000, 4),
                little(16000, 4),
                little(2, 2),
                little(16, 2),
                "data",
                little(16000, 4));
    }

    /** Two seconds of 44.1 kHz mono. */
    static byte[] aiffHeader() {
        return bytes(
                "FORM",
                big(0, 4),
                "AIFFCOMM",
                big(18, 4),
                big(1, 2),
                big(88200, 4),
                big(16, 2),
                big(0x400EAC44, 4),
                new byte[6],
                "SSND",
                new byte[12]);
    }

    static byte[] wavPack3(int lossyBits) {
        return bytes(wavHeader(), "wvpk", little(28, 4), little(3, 2), little(lossyBits, 2), new byte[100]);
    }

    /** Two seconds of 48 kHz with a pair of channels, a single one and one for the bass, at 8 kbit/s. */
    static byte[] adif() {
        return bytes(
                "ADIF",
                packed("0000" + bits(8000, 23) + bits(0, 4 + 20) + "0000" + "01" + "0011" + "0010" + "0000" + "0000"
                        + "01" + bits(0, 3 + 4 + 3) + "10000" + "00000"),
                new byte[2000]);
    }

    /** Mono silence of 16 bits, in blocks of 250 samples. */
    static byte[] shorten(int version, byte[] header, int blocks) {
        StringBuilder out = new StringBuilder(number(5) + number(1) + number(250) + number(0) + number(0));
        if (version == 1) {
            out.append(number(header.length));
        } else {
            out.append(number(0)).append(header.length == 0 ? "" : rice(9, 2) + rice(header.length, 5));
        }
        for (byte value : header) {
            out.append(rice(value & 0xFF, version == 1 ? 7 : 8));
        }
        out.append(rice(8, 2).repeat(blocks)).append(rice(4, 2));
        return bytes("ajkg", big(version, 1), packed(out.toString()), new byte[4]);
    }

    /** A table of two entries, the second for this sample at this byte. */
    static byte[] seekTable(int sample, int offset) {
        return bytes(
                "SEEK",
                little(1, 8),
                new byte[80],
                little(sample, 4),
                little(offset, 4),
                new byte[72],
                little(184, 4),
                "SHNAMPSK");
    }

    private static String number(int value) {
        int size = 32 - Integer.numberOfLeadingZeros(value);
        return rice(size, 2) + rice(value, size);
    }

    private static String rice(int value, int lowBits) {
        return "0".repeat(value >> lowBits) + "1" + bits(value, lowBits);
    }

    private static String bits(int value, int count) {
        return Long.toBinaryString(1L << 32 | value).substring(33 - count);
    }

    private static byte[] packed(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int at = 0; at < bits.length(); at++) {
            bytes[at / 8] |= (byte) ((bits.charAt(at) - '0') << (7 - at % 8));
        }
        return bytes;
    }
}
