package musiclist.folder.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.files.FileTree;
import musiclist.base.files.NewFile;
import musiclist.base.files.RealPaths;
import musiclist.base.files.Temporaries;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** A folder below ML_HOME that lasts until it is closed. Making one removes those that a killed process left. */
final class ScratchFolder implements AutoCloseable {
    private final Path path;

    ScratchFolder(Path parent) {
        try {
            Files.createDirectories(parent);
            Temporaries.sweep(parent);
            path = Files.createDirectory(NewFile.temporaryIn(RealPaths.existing(parent)));
        } catch (IOException e) {
            throw Failure.of("make a temporary folder in " + FileNames.display(parent), e);
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            FileTree.delete(path);
        } catch (IOException e) {
            // What cannot be removed now is removed by a later process.
        }
    }
}
