package musiclist.audio.source;

import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;

/** Bytes that had to be decoded before they can be parsed. */
public final class MemorySource implements AudioSource {
    private final ByteBuffer bytes;

    public MemorySource(ByteBuffer bytes) {
        this.bytes = bytes.slice();
    }

    @Override
    public long length() {
        return bytes.limit();
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public ByteBuffer read(long position, int count) throws DamagedAudioException {
        Ranges.check(position, count, length());
        return bytes.slice((int) position, count);
    }
}
