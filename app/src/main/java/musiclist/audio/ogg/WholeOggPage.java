package musiclist.audio.ogg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.WriterInput;
import musiclist.audio.jaudiotagger.FieldEncoder;
import org.jspecify.annotations.Nullable;

/** An Ogg page with its body, for the writer. */
record WholeOggPage(Bytes bytes) {
    static final int CONTINUED = 1;
    static final int LAST = 4;

    private static final int SEQUENCE = 18;
    private static final int CHECKSUM = 22;

    /** Returns null if no whole page is there. */
    static @Nullable WholeOggPage at(WriterInput input, long position) throws IOException {
        if (position + OggPage.HEADER > input.end() || !input.matches(position, OggPage.MARK)) {
            return null;
        }
        int segments = input.read(position, OggPage.HEADER).at(OggPage.HEADER - 1);
        if (position + OggPage.HEADER + segments > input.end()) {
            return null;
        }
        int size = OggPage.HEADER
                + segments
                + input.read(position + OggPage.HEADER, segments).text().chars().sum();
        return position + size > input.end() ? null : new WholeOggPage(input.read(position, size));
    }

    static WholeOggPage of(int flags, long granule, long serial, long sequence, List<Bytes> segments) {
        Bytes lacing = Bytes.join(
                segments.stream().map(segment -> Bytes.big(segment.size(), 1)).toList());
        WholeOggPage page = new WholeOggPage(Bytes.join(
                Bytes.latin1(OggPage.MARK),
                Bytes.big(flags, 1),
                Bytes.little(granule, 8),
                Bytes.little(serial, 4),
                Bytes.little(sequence, 4),
                Bytes.zeros(4),
                Bytes.big(segments.size(), 1),
                lacing,
                Bytes.join(segments)));
        return page.withError(0);
    }

    int flags() {
        return bytes.at(5);
    }

    long granule() {
        return bytes.littleAt(6, 8);
    }

    long serial() {
        return bytes.littleAt(14, 4);
    }

    long sequence() {
        return bytes.littleAt(SEQUENCE, 4);
    }

    List<Bytes> segments() {
        List<Bytes> segments = new ArrayList<>();
        int count = bytes.at(OggPage.HEADER - 1);
        int at = OggPage.HEADER + count;
        for (int index = 0; index < count; index++) {
            segments.add(bytes.slice(at, bytes.at(OggPage.HEADER + index)));
            at += bytes.at(OggPage.HEADER + index);
        }
        return segments;
    }

    /** Returns the bits in which the stated checksum is wrong. */
    long error() {
        return bytes.littleAt(CHECKSUM, 4) ^ checksum();
    }

    /** A page whose checksum was wrong stays wrong, so that its damage is not hidden. */
    WholeOggPage moved(long pages) {
        return pages == 0
                ? this
                : new WholeOggPage(bytes.patched(SEQUENCE, Bytes.little((sequence() + pages) & 0xFFFFFFFFL, 4)))
                        .withError(error());
    }

    private WholeOggPage withError(long error) {
        return new WholeOggPage(bytes.patched(CHECKSUM, Bytes.little(checksum() ^ error, 4)));
    }

    private long checksum() {
        return Integer.toUnsignedLong(
                FieldEncoder.oggChecksum(bytes.patched(CHECKSUM, Bytes.zeros(4)).toArray()));
    }
}
