package musiclist.scan.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import org.jspecify.annotations.Nullable;

/** Reads the small text files that lie beside the audio. */
public final class SideFiles {
    private SideFiles() {}

    public static String text(Path file, @Nullable Charset legacy) throws IOException {
        return TextDecoder.decode(TextFiles.read(file), legacy).text();
    }

    /**
     * Returns whether a link leads out of the album and its root. A downloaded album may link to any file of the
     * user's.
     */
    static boolean leadsOutside(Disk disk, Path folder, String key) {
        Path file = FileNames.resolve(folder, key);
        if (!key.contains("/") && !Files.isSymbolicLink(file)) {
            return false;
        }
        try {
            Path real = RealPaths.existing(file);
            return !real.startsWith(disk.root()) && !real.startsWith(RealPaths.existing(folder));
        } catch (IOException e) {
            return false; // The attempt to read it reports the error.
        }
    }

    public static Problem problem(String path, IOException cause) {
        return new Problem(
                path,
                "cannot be read: " + Failure.reason(cause),
                cause instanceof TextFiles.TooLarge ? "shorten it, or give it another extension" : "make it readable");
    }
}
