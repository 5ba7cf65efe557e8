package musiclist.audio.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands before the image in a FLAC picture block, which Ogg carries too. */
public record PictureHeader(
        long type, String mime, String description, long width, long height, long depth, long colors, long bytes) {
    private static final List<String> TYPES = List.of(
            "other",
            "file icon",
            "other file icon",
            "front cover",
            "back cover",
            "leaflet",
            "medium",
            "lead artist",
            "artist",
            "conductor",
            "band",
            "composer",
            "lyricist",
            "recording location",
            "during recording",
            "during performance",
            "video still",
            "bright fish",
            "illustration",
            "band logo",
            "publisher logo");

    /** Returns null where the sizes reach past the bytes. */
    public static @Nullable PictureHeader of(ByteBuffer head) {
        int mimeEnd = textEnd(head, 4);
        int end = textEnd(head, mimeEnd);
        if (end > head.limit() - 20) {
            return null;
        }
        return new PictureHeader(
                Ranges.u32(head, 0),
                TagText.latin1(head, 8, mimeEnd),
                TagText.decode(head, mimeEnd + 4, end, UTF_8),
                Ranges.u32(head, end),
                Ranges.u32(head, end + 4),
                Ranges.u32(head, end + 8),
                Ranges.u32(head, end + 12),
                Ranges.u32(head, end + 16));
    }

    /** Returns a text such as "front cover, image/jpeg". ID3 numbers the types as FLAC does. */
    public static String describe(long type, String mime, String description) {
        return Stream.of(typeName(type), mime, description)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public static String typeName(long type) {
        return type < TYPES.size() ? TYPES.get((int) type) : "type " + type;
    }

    private static int textEnd(ByteBuffer head, int sizeAt) {
        return sizeAt > head.limit() - 4
                ? head.limit()
                : (int) Math.min(head.limit(), sizeAt + 4 + Ranges.u32(head, sizeAt));
    }
}
