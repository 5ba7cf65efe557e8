package musiclist.work.gain;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.album.resolve.Stamp;
import musiclist.api.StreamInfo;
import musiclist.audio.AudioReader;
import musiclist.audio.ReadResult;
import musiclist.audio.ogg.OggEnd;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.KnownProblem;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Monitor;
import musiclist.decode.SampleReader;
import musiclist.decode.input.SourceAudio;
import musiclist.decode.loudness.Loudness;
import musiclist.decode.loudness.LoudnessMeter;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/** Decodes and measures one file, from any thread. */
public final class FileMeter {
    /** @param stamp the file's stamp while it was decoded */
    record Measured(Loudness loudness, Stamp stamp) {}

    private final AudioReader reader;
    private final SampleReader samples;

    public FileMeter(AudioReader reader, @Nullable Ffmpeg ffmpeg) {
        this.reader = reader;
        samples = new SampleReader(ffmpeg);
    }

    /** Reads the file's header anew, since it may have changed since the last scan. */
    Measured measure(Path file, Monitor monitor) throws IOException {
        Stamp stamp = FileEntry.stampOf(file);
        if (stamp == null || !Files.isRegularFile(file)) {
            throw new IOException(stamp == null ? "it is gone since the last scan" : "it is not a regular file");
        }
        ReadResult header = reader.read(file, stamp.size());
        StreamInfo stream = header.stream();
        if (stream == null) {
            throw new IOException(requireNonNullElse(header.problem(), SourceAudio.NO_AUDIO));
        }
        try (FileSource source = FileSource.open(file, stamp.size())) {
            if (OggEnd.isCutShort(source)) {
                throw new IOException(KnownProblem.CUT_SHORT.message());
            }
        }
        LoudnessMeter meter = new LoudnessMeter();
        // ffmpeg applies the output gain of an Opus header, as players do before they apply the tags.
        samples.read(file, stream, meter, monitor);
        if (!stamp.equals(FileEntry.stampOf(file))) {
            throw new IOException("another program changed it while it was measured");
        }
        return new Measured(meter.finish(), stamp);
    }
}
