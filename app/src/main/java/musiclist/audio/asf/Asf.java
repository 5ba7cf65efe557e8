package musiclist.audio.asf;

import java.util.HexFormat;
import java.util.List;

/** The sizes, names and GUIDs of ASF that the reader and the writer share. */
final class Asf {
    static final int FILE_HEADER = 30;
    static final int OBJECT_HEADER = 24;
    static final int EXTENSION_HEADER = 22;
    /** The fields of the description object, in their order. */
    static final List<String> DESCRIPTION_FIELDS = List.of("Title", "Author", "Copyright", "Description", "Rating");

    static final String PICTURE = "WM/Picture";
    /** The type of an attribute that holds text. */
    static final int TEXT = 0;

    enum Guid {
        HEADER("3026b2758e66cf11a6d900aa0062ce6c"),
        FILE_PROPERTIES("a1dcab8c47a9cf118ee400c00c205365"),
        STREAM_PROPERTIES("9107dcb7b7a9cf118ee600c00c205365"),
        AUDIO_MEDIA("409e69f84d5bcf11a8fd00805f5c442b"),
        DESCRIPTION("3326b2758e66cf11a6d900aa0062ce6c"),
        EXTENDED_DESCRIPTION("40a4d0d207e3d21197f000a0c95ea850"),
        HEADER_EXTENSION("b503bf5f2ea9cf118ee300c00c205365"),
        METADATA("eacbf8c5af5b77488467aa8c44fa4cca"),
        METADATA_LIBRARY("941c23449894d149a1411d134e457054");

        /** The 16 bytes in the order of the file. */
        final String hex;
        /** The first eight bytes as a little-endian number. */
        final long prefix;

        Guid(String hex) {
            this.hex = hex;
            prefix = Long.reverseBytes(HexFormat.fromHexDigitsToLong(hex, 0, 16));
        }
    }

    private Asf() {}
}
