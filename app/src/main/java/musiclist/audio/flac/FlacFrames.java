package musiclist.audio.flac;

import java.io.IOException;
import java.nio.file.Path;
import musiclist.api.StreamInfo;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.Trailer;
import org.jspecify.annotations.Nullable;

/**
 * Where a FLAC file's audio lies, between its metadata and any foreign tags behind it.
 *
 * @param stream what STREAMINFO states, with 0 samples where it states none
 */
public record FlacFrames(StreamInfo stream, long start, long end) {
    /** Returns null if the content is no bare FLAC stream. */
    public static @Nullable FlacFrames find(Path file, long size) throws IOException {
        try (FileSource source = FileSource.open(file, size)) {
            Findings found = new Findings();
            Id3v2.readLeading(source, found);
            long start = FlacReader.streamStart(source);
            if (start < 0) {
                return null;
            }
            source.startAt(start);
            return FlacReader.frames(source, Trailer.read(source, found).start());
        }
    }
}
