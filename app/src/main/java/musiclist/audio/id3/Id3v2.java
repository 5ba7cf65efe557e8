package musiclist.audio.id3;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.TagBlock;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.MemorySource;
import musiclist.audio.source.Ranges;

/** Finds ID3v2.2 to 2.4 tags and their frames. */
public final class Id3v2 {
    static final int HEADER = 10;
    static final int UNSYNCHRONISED = 0x80;
    static final int EXTENDED = 0x40;
    static final int FOOTER = 0x10;
    private static final int MAX_PADDING = 1 << 20;
    private static final int MAX_TAGS = 64;

    private Id3v2() {}

    /** Reads the tags at the file's beginning, and moves its start behind them. */
    public static List<TagBlock> readLeading(FileSource source, Findings found) throws IOException {
        List<TagBlock> blocks = new ArrayList<>(1);
        long at = 0;
        for (long size = sizeAt(source, at); size > 0 && blocks.size() < MAX_TAGS; size = sizeAt(source, at)) {
            blocks.add(read(source, at, found));
            if (at + size > source.length()) {
                // The size may be wrong rather than the file short, so audio is still looked for.
                found.problem("the ID3v2 tag runs past the end of the file");
                at += HEADER;
                break;
            }
            at = afterZeros(source, at + size);
        }
        source.startAt(at);
        return blocks;
    }

    /** Returns the whole size of the tag at a position, or 0 if none is there. */
    public static long sizeAt(AudioSource source, long position) throws IOException {
        if (position > source.length() - HEADER || !source.matches(position, "ID3")) {
            return 0;
        }
        ByteBuffer header = source.read(position, HEADER);
        boolean footer = header.get(3) == 4 && (header.get(5) & FOOTER) != 0;
        return Ranges.u8(header, 3) > 9 ? 0 : HEADER + syncSafe(header.getInt(6)) + (footer ? HEADER : 0L);
    }

    /** Returns the tag at a position, which is empty if none is there or its version is unknown. */
    public static TagBlock read(AudioSource source, long position, Findings found) throws IOException {
        ByteBuffer header = sizeAt(source, position) == 0 ? null : source.read(position, HEADER);
        if (header == null || header.get(3) < 2 || header.get(3) > 4) {
            return new TagBlock("ID3v2", List.of(), false);
        }
        int version = header.get(3);
        boolean unsynchronised = (header.get(5) & UNSYNCHRONISED) != 0;
        AudioSource body = source;
        long at = position + HEADER;
        long end = Math.min(source.length(), at + syncSafe(header.getInt(6)));
        if (end - at < syncSafe(header.getInt(6))) {
            found.irregular();
        }
        if (unsynchronised && version < 4) {
            body = new MemorySource(resynchronise(Ranges.upTo(source, at, AudioSource.MAX_READ, end)));
            at = 0;
            end = body.length();
        }
        Id3Frames frames = new Id3Frames(body, end, version, unsynchronised, found);
        if ((header.get(5) & EXTENDED) != 0 && version > 2 && at + 4 <= end && !frames.startsAt(at)) {
            int size = body.read(at, 4).getInt(0);
            at += version == 4 ? syncSafe(size) : Integer.toUnsignedLong(size) + 4;
        }
        return frames.readFrom(at);
    }

    /** Returns the number that has seven bits in each byte. */
    public static int syncSafe(int bits) {
        return (bits & 0x7F) | (bits >> 1 & 0x3F80) | (bits >> 2 & 0x1FC000) | (bits >> 3 & 0xFE00000);
    }

    /** Drops the zero that unsynchronisation puts after each 0xFF. */
    static ByteBuffer resynchronise(ByteBuffer bytes) {
        ByteBuffer plain = ByteBuffer.allocate(bytes.limit());
        for (int at = 0; at < bytes.limit(); at++) {
            if (bytes.get(at) != 0 || at == 0 || bytes.get(at - 1) != -1) {
                plain.put(bytes.get(at));
            }
        }
        return plain.flip();
    }

    private static long afterZeros(AudioSource source, long position) throws IOException {
        // An MP4 file begins with the zeros of a small size.
        if (position == source.length()
                || source.read(position, 1).get(0) != 0
                || source.matches(position + 4, "ftyp")) {
            return position;
        }
        long end = Math.min(source.length(), position + MAX_PADDING);
        for (long at = position; at < end; at += 512) {
            ByteBuffer bytes = Ranges.upTo(source, at, 512, end);
            for (int index = 0; index < bytes.limit(); index++) {
                if (bytes.get(index) != 0) {
                    return at + index;
                }
            }
        }
        return end;
    }
}
