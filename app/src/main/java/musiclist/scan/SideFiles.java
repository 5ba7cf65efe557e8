package musiclist.scan;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import musiclist.report.Failure;
import musiclist.report.Problem;
import musiclist.text.TextDecoder;
import musiclist.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads the small text files that lie beside the audio. */
final class SideFiles {
    private SideFiles() {}

    static String text(Path file, @Nullable Charset legacy) throws IOException {
        return TextDecoder.decode(TextFiles.read(file), legacy).text();
    }

    static Problem problem(String path, IOException cause) {
        return new Problem(
                path,
                "cannot be read: " + Failure.reason(cause),
                cause instanceof TextFiles.TooLarge ? "shorten it, or give it another extension" : "make it readable");
    }
}
