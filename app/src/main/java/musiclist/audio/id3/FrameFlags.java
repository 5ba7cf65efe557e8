package musiclist.audio.id3;

/** The flags that say how the body of an ID3v2 frame is stored. Versions 2.3 and 2.4 use different bits. */
final class FrameFlags {
    /** Only version 2.4 has this flag. */
    static final int UNSYNCHRONISED = 0x02;

    private FrameFlags() {}

    static boolean isCompressed(int version, long flags) {
        return (flags & (version == 4 ? 0x08 : 0x80)) != 0;
    }

    static boolean isEncrypted(int version, long flags) {
        return (flags & (version == 4 ? 0x04 : 0x40)) != 0;
    }

    /** Returns the size of the group number and the length that stand before the content. */
    static int prefixSize(int version, long flags) {
        boolean grouped = (flags & (version == 4 ? 0x40 : 0x20)) != 0;
        boolean sized = version == 4 ? (flags & 0x01) != 0 : isCompressed(version, flags);
        return (grouped ? 1 : 0) + (sized ? 4 : 0);
    }
}
