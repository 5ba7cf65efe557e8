package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.Temporaries;
import musiclist.base.text.FileNames;

/**
 * A note in the journal's folder of where a change may leave temporary files. It is named after the process, which
 * keeps it locked during the change, and holds each folder's path followed by a zero byte.
 */
final class WorkFolders implements Closeable {
    private static final String ENDING = ".folders";

    private final Path file;
    private final FileChannel channel;
    private final Set<Path> folders = new LinkedHashSet<>();

    interface Work<T> {
        T run() throws IOException;
    }

    private WorkFolders(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Notes the folders, before any temporary file is made in them. */
    static WorkFolders note(Path journal, Collection<Path> folders) throws IOException {
        Path file = journal.resolve(Temporaries.OWNER + ENDING);
        WorkFolders note = new WorkFolders(
                file,
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
        try {
            note.channel.lock();
            note.read();
            note.folders.addAll(folders);
            note.write();
            note.channel.force(false);
            return note;
        } catch (IOException e) {
            note.channel.close();
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** Removes the temporary files of the changes that were killed or lost their disk, and returns how many. */
    static int clearAll(Path journal) {
        int removed = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(journal, "*" + ENDING)) {
            for (Path file : files) {
                removed += clear(file);
            }
        } catch (IOException | DirectoryIteratorException e) {
            // There is no journal yet, or reading its entries will report the trouble.
        }
        return removed;
    }

    /** Runs work that makes temporary files beside a path, and notes that folder for as long as they may exist. */
    static <T> T beside(Path journal, Path path, Work<T> work) throws IOException {
        List<Path> folder = List.of(requireNonNull(path.getParent()));
        try (WorkFolders note = note(journal, folder)) {
            T result = work.run();
            note.folders.removeAll(folder);
            return result;
        }
    }

    /** Ends the change. The note stays if a disk has gone, since a temporary file may have gone with it. */
    @Override
    public void close() throws IOException {
        try (channel) {
            keepUnreachable();
        }
    }

    private static int clear(Path file) {
        int removed = 0;
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            // An empty note is about to be locked.
            if (channel.size() > 0 && channel.tryLock() != null) {
                WorkFolders note = new WorkFolders(file, channel);
                note.read();
                String owner = FileNames.nameOf(file).replace(ENDING, "");
                for (Path folder : note.folders) {
                    removed += Temporaries.sweep(folder, owner);
                }
                note.keepUnreachable();
            }
        } catch (IOException | OverlappingFileLockException | InvalidPathException e) {
            // The note is in use or damaged. The next write to one of its folders clears that too.
        }
        return removed;
    }

    private void keepUnreachable() throws IOException {
        // An empty folder may be the mount point of a disk that is offline.
        folders.removeIf(EmptyFolders::hasContent);
        if (folders.isEmpty()) {
            Files.deleteIfExists(file);
        } else {
            write();
        }
    }

    private void read() throws IOException {
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        Stream.of(FileNames.fromBytes(bytes, 0, bytes.length).split("\0", -1))
                .filter(path -> !path.isEmpty())
                .forEach(path -> folders.add(FileNames.pathOf(path)));
    }

    private void write() throws IOException {
        String text =
                folders.stream().map(folder -> FileNames.rawOf(folder) + "\0").collect(Collectors.joining());
        Channels.newOutputStream(channel.position(0)).write(FileNames.toBytes(text));
        channel.truncate(channel.position());
    }
}
