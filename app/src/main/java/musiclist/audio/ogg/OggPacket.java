package musiclist.audio.ogg;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;

/** A packet as the pieces of the file that it lies in, so that a reader can step over a picture. */
final class OggPacket implements AudioSource {
    private record Piece(long position, long size) {}

    private final AudioSource file;
    private final TreeMap<Long, Piece> pieces = new TreeMap<>();
    private long length;
    private long end;

    OggPacket(AudioSource file) {
        this.file = file;
    }

    void append(long position, long size) {
        long present = Math.min(size, file.length() - position);
        if (present > 0) {
            pieces.put(length, new Piece(position, present));
            length += present;
        }
        end = Math.min(position + size, file.length());
    }

    /** Returns the position in the file behind the packet. */
    long end() {
        return end;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public ByteBuffer read(long position, int count) throws IOException {
        Ranges.check(position, count, length);
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            long at = position + bytes.position();
            Map.Entry<Long, Piece> entry = requireNonNull(pieces.floorEntry(at));
            Piece piece = entry.getValue();
            bytes.put(Ranges.upTo(
                    file, piece.position + at - entry.getKey(), bytes.remaining(), piece.position + piece.size));
        }
        return bytes.flip();
    }
}
