package musiclist.audio.block;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.base.files.AtomicFile.Content;

/** The file that a writer reads. It ends before any ID3v1 tag, which is written separately. */
public record WriterInput(AudioSource source, long end) {
    private static final int MOST_IN_MEMORY = 64 << 20;
    private static final int STRIDE = 1 << 18;

    public static Content join(List<? extends Content> parts) {
        return out -> {
            for (Content part : parts) {
                part.writeTo(out);
            }
        };
    }

    public static Content join(Content... parts) {
        return join(List.of(parts));
    }

    public Bytes read(long from, long length) throws IOException {
        if (from < 0 || length < 0 || from > end - length) {
            throw new FileRefusedException("it is cut short, or a size in its header is wrong");
        }
        requireSmall(length);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) length);
        range(from, from + length).writeTo(bytes);
        return Bytes.of(bytes.toByteArray());
    }

    public static void requireSmall(long tagBytes) {
        if (tagBytes > MOST_IN_MEMORY) {
            throw new FileRefusedException("its tags are larger than the limit of 64 MB");
        }
    }

    public boolean matches(long position, String magic) throws IOException {
        return position + magic.length() <= end && source.matches(position, magic);
    }

    public Content range(long from, long to) {
        return out -> {
            for (long at = from; at < to; at += STRIDE) {
                ByteBuffer bytes = source.read(at, (int) Math.min(STRIDE, to - at));
                out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
            }
        };
    }

    public Content from(long from) {
        return range(from, end);
    }
}
