package musiclist.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The packaged program, laid out as an installed copy, so that its launcher never starts a build within the build. */
public final class Installation {
    public static final Path LAUNCHER =
            Path.of("../scripts/ml").toAbsolutePath().normalize();

    private Installation() {}

    /** Returns the copy that the tests of one build share, and with it one class-data archive. */
    public static synchronized Path packaged() {
        return in(dist().resolveSibling("installed"));
    }

    /** Lays a copy out in a folder and returns the folder. */
    public static Path in(Path folder) {
        Needs.shell();
        try {
            Path launcher = Files.createDirectories(folder.resolve("bin")).resolve("ml");
            if (!Files.exists(launcher) || Files.mismatch(LAUNCHER, launcher) >= 0) {
                Files.copy(LAUNCHER, launcher, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            }
            for (String part : List.of("lib", "plugins")) {
                Files.deleteIfExists(folder.resolve(part));
                Files.createSymbolicLink(folder.resolve(part), dist().resolve(part));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path dist() {
        return Path.of(requireNonNull(System.getProperty("ml.dist"), "only an *IT has the packaged program"));
    }
}
