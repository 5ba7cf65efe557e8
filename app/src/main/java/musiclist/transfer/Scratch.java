package musiclist.transfer;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.files.NewFile;

/** The files of one conversion. They lie in ml's own folder, so that an ffmpeg that outlives ml writes nowhere else. */
final class Scratch implements Closeable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    Scratch(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        NewFile.sweep(folder);
    }

    Path name() {
        Path file = NewFile.temporaryIn(folder);
        files.add(file);
        return file;
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
