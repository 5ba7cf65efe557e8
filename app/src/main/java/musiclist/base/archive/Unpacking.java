package musiclist.base.archive;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import musiclist.base.archive.Contents.Placed;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.NewFile;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** Writes the entries below one folder of an archive. It only ever creates: it replaces nothing and follows no link. */
final class Unpacking {
    private final Contents contents;
    private final String prefix;
    private final Path into;
    private final UnaryOperator<String> names;
    private final Runnable tick;
    private final byte[] buffer = new byte[1 << 18];
    private final Deque<Path> created = new ArrayDeque<>();

    Unpacking(Contents contents, String subfolder, Path into, UnaryOperator<String> names, Runnable tick) {
        this.contents = contents;
        this.prefix = subfolder.isEmpty() ? "" : subfolder + "/";
        this.into = into.toAbsolutePath();
        this.names = names;
        this.tick = tick;
    }

    /** Throws an {@link IOException} for the archive, and a {@link Failure} for the folder. */
    void run(ItemReader reader) throws IOException {
        makeFolders();
        int read = 0;
        for (Map.Entry<Integer, List<Placed>> wanted : byPosition().entrySet()) {
            for (; read <= wanted.getKey(); read++) {
                tick.run();
                if (reader.next() == null) {
                    throw UnusableArchiveException.cutShort();
                }
            }
            writeAll(wanted.getValue(), reader);
        }
        contents.folderTimes().forEach((key, time) -> {
            if (!key.isEmpty() && key.startsWith(prefix)) {
                NewFile.keepTime(pathOf(key), time);
            }
        });
    }

    /** Removes all that was written, as far as the disk allows. */
    void discard() {
        for (Path path : created) {
            try {
                BusyFiles.delete(path);
            } catch (IOException e) {
                // The error that stopped the work is the one to report.
            }
        }
    }

    private Map<Integer, List<Placed>> byPosition() {
        Map<Integer, List<Placed>> wanted = new TreeMap<>();
        for (Placed file : contents.files()) {
            if (file.entry().key().startsWith(prefix)) {
                wanted.computeIfAbsent(file.position(), position -> new ArrayList<>())
                        .add(file);
            }
        }
        return wanted;
    }

    private void makeFolders() {
        try {
            Files.createDirectories(into);
            if (!EmptyFolders.isEmpty(into)) {
                throw new IOException("the folder is not empty");
            }
            for (String key : contents.folders()) {
                if (key.startsWith(prefix)) {
                    created.push(Files.createDirectory(pathOf(key)));
                }
            }
        } catch (IOException e) {
            throw Failure.of("unpack into " + FileNames.display(into), e);
        }
    }

    /** The files after the first are hard links in the archive, and become copies. */
    private void writeAll(List<Placed> files, ItemReader reader) throws IOException {
        Placed first = files.get(0);
        for (int at = 0; at < files.size(); at++) {
            try (InputStream in = at == 0
                    ? reader.content()
                    : Files.newInputStream(pathOf(first.entry().key()))) {
                write(files.get(at), in);
            }
        }
    }

    private void write(Placed file, InputStream in) throws UnusableArchiveException {
        Path path = pathOf(file.entry().key());
        try (FileChannel out = FileChannel.open(path, CREATE_NEW, WRITE)) {
            created.push(path);
            copy(file, in, out);
            out.force(true);
        } catch (UnusableArchiveException e) {
            throw e;
        } catch (IOException e) {
            throw Failure.of("write " + FileNames.display(path), e);
        }
        NewFile.keepTime(path, file.entry().modified());
    }

    private void copy(Placed file, InputStream in, FileChannel out) throws IOException {
        String key = file.entry().key();
        CRC32 crc = new CRC32();
        long left = file.entry().size();
        for (int count = read(in, key); count > 0; count = read(in, key)) {
            tick.run();
            left -= count;
            if (left < 0) {
                throw UnusableArchiveException.damaged(key + " is longer than the archive states");
            }
            crc.update(buffer, 0, count);
            for (ByteBuffer piece = ByteBuffer.wrap(buffer, 0, count); piece.hasRemaining(); ) {
                out.write(piece);
            }
        }
        if (left > 0) {
            throw UnusableArchiveException.damaged(key + " is shorter than the archive states");
        }
        if (file.item().crc() != StoredItem.NO_CRC && file.item().crc() != crc.getValue()) {
            throw UnusableArchiveException.damaged(key + " does not match its CRC");
        }
    }

    private int read(InputStream in, String key) throws UnusableArchiveException {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw UnusableArchiveException.of(e, key + " cannot be read, or does not match its CRC");
        }
    }

    private Path pathOf(String key) {
        try {
            Path path = into.resolve(names.apply(key.substring(prefix.length())));
            if (path.startsWith(into)) {
                return path;
            }
        } catch (InvalidPathException e) {
            // Windows allows fewer characters than an archive does.
        }
        throw new Failure(
                "cannot write " + key + " into " + FileNames.display(into) + ": this system does not allow the name");
    }
}
