package musiclist.folder.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import musiclist.base.files.NewFile;
import musiclist.base.files.Temporaries;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** A folder below ML_HOME that lasts until it is closed. Making one removes those that a killed process left. */
final class ScratchFolder implements AutoCloseable {
    private final Path path;

    ScratchFolder(Path parent) {
        try {
            Files.createDirectories(parent);
            try (DirectoryStream<Path> left = Files.newDirectoryStream(parent, Temporaries::orphaned)) {
                left.forEach(ScratchFolder::remove);
            }
            path = Files.createDirectory(NewFile.temporaryIn(parent.toRealPath()));
        } catch (IOException e) {
            throw Failure.of("make a temporary folder in " + FileNames.display(parent), e);
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        remove(path);
    }

    private static void remove(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path one : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(one);
            }
        } catch (IOException | UncheckedIOException e) {
            // What cannot be removed now is removed by a later process.
        }
    }
}
