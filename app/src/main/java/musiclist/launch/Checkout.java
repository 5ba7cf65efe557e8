package musiclist.launch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sources of ml and their build. {@code stale} in {@code scripts/ml} asks the same of the same files. */
final class Checkout {
    private final Path top;

    Checkout(Path top) {
        this.top = top;
    }

    /** Whether a source is newer than the jar. A file that was deleted shows in the time of its folder. */
    boolean changedSinceBuild() throws IOException {
        FileTime built = Files.getLastModifiedTime(top.resolve("app/target/ml/lib/ml-app.jar"));
        for (Path module : modules()) {
            if (holdsNewer(module.resolve("pom.xml"), built) || holdsNewer(module.resolve("src/main"), built)) {
                return true;
            }
        }
        return false;
    }

    private List<Path> modules() throws IOException {
        List<Path> modules = new ArrayList<>(List.of(top));
        for (Path parent : List.of(top, top.resolve("plugins"))) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(parent)) {
                children.forEach(modules::add);
            }
        }
        return modules;
    }

    private static boolean holdsNewer(Path path, FileTime built) throws IOException {
        if (!Files.exists(path)) {
            return false;
        }
        try (Stream<Path> newer = Files.find(
                path,
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
            return newer.findAny().isPresent();
        }
    }
}
