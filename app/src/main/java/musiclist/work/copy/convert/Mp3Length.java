package musiclist.work.copy.convert;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import musiclist.audio.mpeg.FirstFrame;
import musiclist.audio.source.FileSource;

/**
 * Corrects the gapless length of a new MP3. ffmpeg overstates it where the audio ends just after the end of a frame.
 */
final class Mp3Length {
    /** A larger difference means that the source decoded at another rate than it states. */
    private static final int FRAME = 1152;

    private Mp3Length() {}

    static void correct(Path file, double seconds) throws IOException {
        try (FileSource source = FileSource.open(file, Files.size(file));
                FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            FirstFrame first = FirstFrame.of(source);
            if (first == null || first.lameTag() < 0) {
                throw new IOException("the MP3 that ffmpeg made does not state its length");
            }
            long samples = Math.round(seconds * first.sampleRate());
            if (samples < first.samples() && first.samples() - samples < FRAME) {
                out.write(first.stating(samples, source), first.position());
            }
        }
    }
}
