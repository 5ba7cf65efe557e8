package musiclist.audio.ogg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** The header of an Ogg page; {@code lacing} holds the sizes of its segments. */
record OggPage(boolean first, long granule, int serial, ByteBuffer lacing, long body, long end) {
    static final int HEADER = 27;

    /** Returns the page at a position, or null if no whole page header is there. */
    static @Nullable OggPage at(AudioSource source, long position) throws IOException {
        if (position > source.length() - HEADER || !source.matches(position, "OggS\0")) {
            return null;
        }
        ByteBuffer header = Ranges.little(source, position, HEADER);
        int segments = Ranges.u8(header, 26);
        long body = position + HEADER + segments;
        if (body > source.length()) {
            return null;
        }
        ByteBuffer lacing = source.read(position + HEADER, segments);
        long end = body;
        for (int at = 0; at < segments; at++) {
            end += Ranges.u8(lacing, at);
        }
        return new OggPage((header.get(5) & 2) != 0, header.getLong(6), header.getInt(14), lacing, body, end);
    }
}
