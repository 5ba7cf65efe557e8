package musiclist.catalog.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.base.files.AtomicFile;
import musiclist.base.platform.BusyFiles;
import musiclist.base.text.FileNames;

/** The catalog's files. Each is stored twice: in the folder itself, and as a spare copy in a subfolder. */
final class CatalogFolder {
    private static final String SPARE = "spare";

    private final Path path;

    CatalogFolder(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    Path main(String name) {
        return path.resolve(name);
    }

    Path spare(String name) {
        return path.resolve(SPARE).resolve(name);
    }

    void createFolders() throws IOException {
        Path spare = path.resolve(SPARE);
        if (Files.isRegularFile(spare)) {
            moveOut(spare);
        }
        Files.createDirectories(spare);
    }

    /** Writes both copies of a new file before it syncs either, so that the disk takes them in one go. */
    void create(String name, byte[] content) throws IOException {
        try (FileChannel main = createFile(main(name));
                FileChannel spare = createFile(spare(name))) {
            writeAll(main, content);
            writeAll(spare, content);
            main.force(false);
            spare.force(false);
        }
    }

    private static FileChannel createFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    private static void writeAll(FileChannel channel, byte[] content) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
            channel.write(rest);
        }
    }

    /** Replaces one copy of a file. */
    void replace(Path copy, byte[] content) throws IOException {
        createFolders();
        if (Files.isDirectory(copy)) {
            moveOut(copy);
        } else if (!Files.isRegularFile(copy) || !Files.isReadable(copy)) {
            // The new file would get the permissions that make this one unreadable.
            BusyFiles.delete(copy);
        }
        AtomicFile.writeState(copy, content);
    }

    /** Moves a file or folder that ml did not create into a new folder beside the catalog. */
    private void moveOut(Path obstacle) throws IOException {
        Path aside = Files.createTempDirectory(requireNonNull(path.getParent()), path.getFileName() + ".damaged-");
        BusyFiles.move(obstacle, aside.resolve(obstacle.getFileName()));
    }

    boolean holdsSegments() throws IOException {
        return files().stream().anyMatch(file -> FileNames.nameOf(file).endsWith(SegmentInfo.EXTENSION));
    }

    /** Deletes the temporary files, and the segments that a manifest does not name. */
    void deleteUnused(Manifest manifest) throws IOException {
        Set<String> used = new HashSet<>();
        manifest.segments().forEach(info -> used.add(info.fileName()));
        for (Path file : files()) {
            String name = FileNames.nameOf(file);
            if (name.startsWith(".ml-") || (name.endsWith(SegmentInfo.EXTENSION) && !used.contains(name))) {
                // One that Windows finds in use stays for the next writer, and is not worth waiting for.
                file.toFile().delete();
            }
        }
    }

    /** Returns a name beside the folder that nothing has yet, such as {@code catalog.damaged-2026-05-08}. */
    Path freeNameBeside(String label, LocalDate day, String extension) {
        String name = path.getFileName() + "." + label + "-" + day;
        Path free = path.resolveSibling(name + extension);
        for (int count = 2; Files.exists(free); count++) {
            free = path.resolveSibling(name + "-" + count + extension);
        }
        return free;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : List.of(path, path.resolve(SPARE))) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> entries = Files.list(folder)) {
                    entries.forEach(files::add);
                }
            }
        }
        return files;
    }
}
