package musiclist.decode;

/** FLAC's two checksums. Over bytes that end in their own checksum, each gives 0. */
final class Crc {
    private static final int AT_ONCE = 8;
    /** What a byte adds when 0 to 7 bytes follow it. */
    private static final char[] TABLE = table();

    private Crc() {}

    static int of8(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int at = from; at < to; at++) {
            crc = shifted(crc ^ (bytes[at] & 0xFF), 0x107);
        }
        return crc;
    }

    static int of16(byte[] bytes, int from, int to) {
        int crc = 0;
        int at = from;
        for (; at <= to - AT_ONCE; at += AT_ONCE) {
            crc = part(7, bytes[at] ^ crc >> 8)
                    ^ part(6, bytes[at + 1] ^ crc)
                    ^ (part(5, bytes[at + 2])
                            ^ part(4, bytes[at + 3])
                            ^ part(3, bytes[at + 4])
                            ^ part(2, bytes[at + 5])
                            ^ part(1, bytes[at + 6])
                            ^ part(0, bytes[at + 7]));
        }
        for (; at < to; at++) {
            crc = (crc << 8 & 0xFFFF) ^ part(0, bytes[at] ^ crc >> 8);
        }
        return crc;
    }

    private static int part(int following, int value) {
        return TABLE[following * 256 + (value & 0xFF)];
    }

    private static char[] table() {
        char[] table = new char[AT_ONCE * 256];
        for (int at = 0; at < table.length; at++) {
            table[at] = (char) shifted(at < 256 ? at << 8 : table[at - 256], 0x18005);
        }
        return table;
    }

    private static int shifted(int remainder, int polynomial) {
        int top = Integer.highestOneBit(polynomial);
        int value = remainder;
        for (int bit = 0; bit < 8; bit++) {
            value <<= 1;
            value ^= (value & top) != 0 ? polynomial : 0;
        }
        return value;
    }
}
