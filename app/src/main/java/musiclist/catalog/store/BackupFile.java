package musiclist.catalog.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import musiclist.base.files.AtomicFile;
import musiclist.base.report.Failure;
import org.jspecify.annotations.Nullable;

/** A whole catalog as one zip file: the manifest first, and then the segments that it names. */
public final class BackupFile {
    /** Far more than a segment ever holds. */
    private static final int LARGEST_SEGMENT = 1 << 28;

    private final Path file;

    public BackupFile(Path file) {
        this.file = file;
    }

    /** Writes the file. It replaces an earlier backup, and no other file. */
    public void write(CommittedRecords tables) {
        try {
            requirePlainFile();
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !startsAsBackup()) {
                throw new Failure(file + " is there already and is no backup of a catalog, so it was not replaced");
            }
            AtomicFile.write(file, out -> writeZip(tables, out));
        } catch (IOException e) {
            throw Failure.of("write " + file, e);
        }
    }

    /** A backup is read twice, and on standard output it would be mixed with the command's own text. */
    private void requirePlainFile() throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (AtomicFile.isStream(file.toAbsolutePath())) {
            throw new FileSystemException(file.toString(), null, "a backup must be a file, not a pipe or a device");
        }
    }

    private static void writeZip(CommittedRecords tables, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.FILE_NAME));
            zip.write(tables.manifest().toBytes());
            for (Segment segment : tables.segments()) {
                zip.putNextEntry(new ZipEntry(segment.info().fileName()));
                zip.write(tables.wholeCopy(segment).bytes());
            }
        }
    }

    private boolean startsAsBackup() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file), ISO_8859_1)) {
            ZipEntry first = zip.getNextEntry();
            return first != null
                    && first.getName().equals(Manifest.FILE_NAME)
                    && new String(zip.readNBytes(Manifest.HEADING.length()), ISO_8859_1).equals(Manifest.HEADING);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Reads the whole file, and throws a {@link Failure} unless it could be restored. */
    public void check() {
        read(manifest -> {}, (info, content) -> {});
    }

    /**
     * Replaces the catalog in one commit. Returns the backup in which the replaced catalog is kept, or null if that
     * was empty.
     */
    public @Nullable Path restore(Transaction transaction) {
        CommittedRecords replaced = transaction.tables();
        Store store = transaction.store();
        Path kept = null;
        if (!replaced.all(RecordKind.DISKS, (id, record) -> id).isEmpty()) {
            kept = store.folder().freeNameBeside("replaced", store.today(), ".zip");
            new BackupFile(kept).write(replaced);
        }
        List<Segment> segments = new ArrayList<>();
        Manifest manifest = read(
                found -> transaction.skipIdsBelow(found.nextId()),
                (info, content) -> segments.add(transaction.write(info, content)));
        transaction.publish(manifest.version(), segments);
        return kept;
    }

    private Manifest read(Consumer<Manifest> manifestRead, BiConsumer<SegmentInfo, byte[]> segmentRead) {
        try {
            requirePlainFile();
            if (!startsAsBackup()) {
                throw new Failure(file + " is no backup that ml wrote. Nothing was changed.");
            }
            try (ZipInputStream zip =
                    new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), ISO_8859_1)) {
                Manifest manifest = Manifest.parse(nextEntry(zip, Manifest.LARGEST), file);
                if (manifest == null) {
                    throw damaged("its manifest is unreadable");
                }
                manifestRead.accept(manifest);
                for (SegmentInfo info : manifest.segments()) {
                    segmentRead.accept(info, nextSegment(zip, info));
                }
                return manifest;
            }
        } catch (EOFException e) {
            throw damaged("it is cut short");
        } catch (ZipException | IllegalArgumentException e) {
            throw damaged("it cannot be unpacked");
        } catch (IOException e) {
            throw Failure.of("read " + file, e);
        }
    }

    private byte[] nextSegment(ZipInputStream zip, SegmentInfo info) throws IOException {
        byte[] content = nextEntry(zip, (int) Math.min(info.size(), LARGEST_SEGMENT));
        if (content.length != info.size() || SegmentInfo.checksum(ByteBuffer.wrap(content)) != info.checksum()) {
            throw damaged(info.fileName() + " fails its checksum");
        }
        return content;
    }

    private static byte[] nextEntry(ZipInputStream zip, int limit) throws IOException {
        if (zip.getNextEntry() == null) {
            throw new EOFException();
        }
        return zip.readNBytes(limit);
    }

    private Failure damaged(String how) {
        return new Failure("the backup " + file + " is damaged: " + how + ". Nothing was changed.");
    }
}
