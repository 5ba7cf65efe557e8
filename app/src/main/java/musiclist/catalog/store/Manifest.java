package musiclist.catalog.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import musiclist.base.report.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The file that lists the catalog's segments. It holds a line of text with the format version, the segments from oldest
 * to newest, and a checksum of all that.
 *
 * @param nextId the lowest number that no record and no segment has had
 */
record Manifest(int version, long nextId, List<SegmentInfo> segments) {
    static final int VERSION = 2;
    static final String FILE_NAME = "manifest";
    static final int LARGEST = 16 << 20;
    static final String HEADING = "ml catalog ";

    byte[] toBytes() {
        byte[] heading = (HEADING + version + "\n").getBytes(US_ASCII);
        byte[] body = new RecordEncoder()
                .number(nextId)
                .list(segments, SegmentInfo::write)
                .toBytes();
        ByteBuffer all = ByteBuffer.allocate(heading.length + body.length + Integer.BYTES)
                .put(heading)
                .put(body);
        return all.putInt(SegmentInfo.checksum(all.duplicate().flip())).array();
    }

    /** Returns null for bytes that are no whole manifest. The heading and the checksum are the same in all versions. */
    static @Nullable Manifest parse(byte[] bytes, Path source) {
        int end = bytes.length - Integer.BYTES;
        String text = new String(bytes, ISO_8859_1);
        int lineEnd = text.indexOf('\n');
        if (!text.startsWith(HEADING)
                || lineEnd < 0
                || ByteBuffer.wrap(bytes).getInt(end) != SegmentInfo.checksum(ByteBuffer.wrap(bytes, 0, end))) {
            return null;
        }
        String version = text.substring(HEADING.length(), lineEnd);
        int number = version.length() == 1 ? version.charAt(0) - '0' : 0;
        if (number < 1 || number > VERSION) {
            throw new Failure(
                    "the catalog in " + source + " has format " + version + ", from a newer ml; this one reads "
                            + "format " + VERSION + ". Nothing was changed. Install the newer ml to use it.");
        }
        RecordDecoder in = new RecordDecoder(Arrays.copyOfRange(bytes, lineEnd + 1, end));
        return new Manifest(number, in.number(), in.list(SegmentInfo::read));
    }
}
