package musiclist.audio.flac;

/** The numbers of FLAC's metadata blocks. */
final class BlockType {
    static final int STREAM_INFO = 0;
    static final int PADDING = 1;
    static final int SEEK_TABLE = 3;
    static final int COMMENT = 4;
    static final int CUE_SHEET = 5;
    static final int PICTURE = 6;
    static final int INVALID = 127;

    private BlockType() {}
}
