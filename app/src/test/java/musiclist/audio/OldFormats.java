package musiclist.audio;

import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.little;

import java.util.Arrays;

/** Builds files of the formats and versions that no encoder at hand writes. */
final class OldFormats {
    private OldFormats() {}

    /** Three frames, the last of 1000 samples, in 44.1 kHz stereo. */
    static byte[] oldMonkey(int version, int compression, int flags) {
        return Bytes.of(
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
        return Bytes.of(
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
        return Bytes.of(little(version << 11 | 0x7C1, 4), little(version == 4 ? 100 << 16 : 100, 4), new byte[100]);
    }

    /** A hundred frames in 48 kHz, of which the last holds 500 samples. */
    static byte[] musepack7() {
        return Bytes.of(
                "MP+\7",
                little(100, 4),
                little(1 << 16, 4),
                new byte[8],
                little(1L << 31 | 500 << 20, 4),
                new byte[100]);
    }

    /** One second of 8 kHz mono, up to where the samples would begin. */
    static byte[] wavHeader() {
        return Bytes.of("RIFF", little(16036, 4), "WAVE", Bytes.wavFormat(), "data", little(16000, 4));
    }

    /** Two seconds of 44.1 kHz mono. */
    static byte[] aiffHeader() {
        return Bytes.of(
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
        return Bytes.of(wavHeader(), "wvpk", little(28, 4), little(3, 2), little(lossyBits, 2), new byte[100]);
    }

    /** Two seconds of 48 kHz with a pair of channels, a single one and one for the bass, at 8 kbit/s. */
    static byte[] adif() {
        return Bytes.of(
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
        return Bytes.of("ajkg", big(version, 1), packed(out.toString()), new byte[4]);
    }

    /** A table of two entries, the second for this sample at this byte. */
    static byte[] seekTable(int sample, int offset) {
        return Bytes.of(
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

    /** Rewrites Ogg FLAC as FLAC 1.0 wrote it: the mark alone in a packet, and STREAMINFO in the next. */
    static byte[] oldOggFlac(byte[] ogg) {
        return Bytes.of(
                Arrays.copyOf(ogg, 26), big(2, 1), big(4, 1), big(38, 1), Arrays.copyOfRange(ogg, 28 + 9, ogg.length));
    }
}
