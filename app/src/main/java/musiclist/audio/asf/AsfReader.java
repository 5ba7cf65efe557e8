package musiclist.audio.asf;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.audio.source.Findings;
import musiclist.audio.source.KnownProblem;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** Walks the objects of an ASF header. Each is known by the first eight bytes of its GUID. */
public final class AsfReader {
    private static final int LOSSLESS = 0x163;
    /** The file was written as a stream, and its playing time is not valid. */
    private static final int BROADCAST = 1;

    private final AudioSource source;
    private final Findings found;
    private final AsfTags tags;
    private @Nullable ByteBuffer format;
    private double seconds;

    private AsfReader(AudioSource source, Findings found) {
        this.source = source;
        this.found = found;
        this.tags = new AsfTags(source, found);
    }

    public static boolean recognizes(AudioSource source) throws IOException {
        return source.length() - source.start() >= 8
                && Ranges.little(source, source.start(), 8).getLong(0) == Asf.Guid.HEADER.prefix;
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        AsfReader reader = new AsfReader(source, found);
        long size = Ranges.little(source, source.start() + 16, 8).getLong(0);
        long end = size < 0 || size > source.length() - source.start() ? source.length() : source.start() + size;
        try {
            reader.walk(source.start() + Asf.FILE_HEADER, end, true);
        } catch (DamagedAudioException e) {
            found.problem(e);
        }
        reader.finish(source.length() - end);
    }

    private void walk(long from, long end, boolean outermost) throws IOException {
        long at = from;
        for (int count = 0; count < Findings.MAX_ITEMS && at + Asf.OBJECT_HEADER <= end; count++) {
            ByteBuffer header = Ranges.little(source, at, Asf.OBJECT_HEADER);
            long size = header.getLong(16);
            if (size < Asf.OBJECT_HEADER || size > end - at) {
                throw new DamagedAudioException(KnownProblem.incomplete("the WMA header"));
            }
            if (outermost && header.getLong(0) == Asf.Guid.HEADER_EXTENSION.prefix) {
                walk(at + Asf.OBJECT_HEADER + Asf.EXTENSION_HEADER, at + size, false);
            } else {
                visit(header.getLong(0), at + Asf.OBJECT_HEADER, at + size);
            }
            at += size;
        }
    }

    private void visit(long guid, long body, long end) throws IOException {
        if (guid == Asf.Guid.FILE_PROPERTIES.prefix) {
            // The playing time counts in 100 ns, and includes milliseconds of buffering.
            ByteBuffer properties = Ranges.little(source, body, 68);
            seconds = (properties.getInt(64) & BROADCAST) != 0
                    ? 0
                    : properties.getLong(40) / 1e7 - properties.getLong(56) / 1e3;
        } else if (guid == Asf.Guid.STREAM_PROPERTIES.prefix
                && format == null
                && Ranges.little(source, body, 8).getLong(0) == Asf.Guid.AUDIO_MEDIA.prefix) {
            format = Ranges.little(source, body + 54, 16);
        } else if (guid == Asf.Guid.DESCRIPTION.prefix) {
            tags.readDescription(body, end);
        } else if (guid == Asf.Guid.EXTENDED_DESCRIPTION.prefix) {
            tags.readExtended(body, end);
        } else if (guid == Asf.Guid.METADATA.prefix || guid == Asf.Guid.METADATA_LIBRARY.prefix) {
            tags.readMetadata(body, end);
        }
    }

    private void finish(long bytes) throws DamagedAudioException {
        found.add(tags.block());
        if (format == null) {
            throw new DamagedAudioException("the WMA file has no audio stream");
        }
        boolean lossless = Ranges.u16(format, 0) == LOSSLESS;
        found.stream(new StreamInfo(
                "WMA",
                seconds > 0 ? seconds : (double) bytes / Ranges.u32(format, 8),
                0,
                Math.max(0, format.getInt(4)),
                Ranges.u16(format, 2),
                lossless ? Ranges.u16(format, 14) : 0,
                lossless,
                bytes,
                null));
    }
}
