package musiclist.base.archive;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/**
 * A zip, 7z or tar archive whose entries have been listed and found safe. It holds no open file.
 *
 * <p>An archive that is damaged or refused gives an {@link ArchiveFailure}, and trouble with a disk a {@link Failure}.
 */
public final class Archive {
    /** A file in the archive. Its key is its path there, with {@code /}. */
    public record Entry(String key, long size, FileTime modified) {}

    private static final int MOST_ENTRIES = 200_000;

    private final Path file;
    private final BasicFileAttributes listed;
    private final Contents contents;

    private Archive(Path file, BasicFileAttributes listed, Contents contents) {
        this.file = file;
        this.listed = listed;
        this.contents = contents;
    }

    /** Returns whether a scan takes this file for an archive. That includes rar, which {@link #open} explains. */
    public static boolean isArchive(Path path) {
        return ArchiveNames.matches(FileNames.nameOf(path)) && Files.isRegularFile(path);
    }

    /** Lists the entries, whatever the file's name is, and writes nothing. */
    public static Archive open(Path file) {
        return open(file, () -> {});
    }

    /**
     * As {@link #open(Path)}. A compressed tar is read to its end, which takes time.
     *
     * @param tick called for each piece; it may throw {@link Cancelled} or a {@link Failure} to stop the work
     */
    public static Archive open(Path file, Runnable tick) {
        BasicFileAttributes attributes = attributesOf(file);
        return read(file, tick, reader -> {
            List<StoredItem> items = new ArrayList<>();
            for (StoredItem item = reader.next(); item != null; item = reader.next()) {
                tick.run();
                items.add(item);
                if (items.size() > MOST_ENTRIES) {
                    throw UnusableArchiveException.tooLarge();
                }
            }
            return new Archive(
                    file, attributes, new Contents(items, attributes.lastModifiedTime(), OperatingSystem.current()));
        });
    }

    /** Returns the files in the archive's order, without what macOS adds. */
    public List<Entry> entries() {
        return contents.files().stream().map(Contents.Placed::entry).toList();
    }

    /** Returns the keys of all folders, empty ones too. */
    public List<String> folders() {
        return contents.folders();
    }

    /**
     * Returns the stored name for each key that differs from it. Of two names that are the same on a disk that ignores
     * case, the later gets a number, as in {@code info (2).txt}. On Windows, a name that is forbidden there becomes a safe one.
     */
    public Map<String, String> renamed() {
        return Collections.unmodifiableMap(contents.renamed());
    }

    /** Returns the size of all files together. No more than this is ever written. */
    public long bytes() {
        return contents.files().stream()
                .mapToLong(placed -> placed.entry().size())
                .sum();
    }

    /**
     * Writes and syncs what lies below one folder of the archive. After a failure the folder is empty again.
     *
     * @param subfolder the key of a folder, or an empty string for all
     * @param into a folder that is empty or does not exist
     * @param tick called for each piece; it may throw {@link Cancelled} or a {@link Failure} to stop the work
     */
    public void unpack(String subfolder, Path into, Runnable tick) {
        unpack(subfolder, into, UnaryOperator.identity(), tick);
    }

    /** Also takes what gives each path below the subfolder the form that the disk allows. */
    public void unpack(String subfolder, Path into, UnaryOperator<String> names, Runnable tick) {
        if (!subfolder.isEmpty() && !folders().contains(subfolder)) {
            throw new Failure("cannot unpack " + FileNames.display(file) + ": it has no folder " + subfolder);
        }
        requireUnchanged();
        Unpacking unpacking = new Unpacking(contents, subfolder, into, names, tick);
        try {
            read(file, tick, reader -> {
                unpacking.run(reader);
                return unpacking;
            });
            requireUnchanged();
        } catch (RuntimeException e) {
            unpacking.discard();
            throw e;
        }
    }

    private void requireUnchanged() {
        BasicFileAttributes now = attributesOf(file);
        if (now.size() != listed.size() || !now.lastModifiedTime().equals(listed.lastModifiedTime())) {
            throw new Failure("cannot unpack " + FileNames.display(file)
                    + ": it has changed since it was listed; try again when it is complete");
        }
    }

    private static BasicFileAttributes attributesOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new IOException("not a regular file");
            }
            return attributes;
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }

    private interface Pass<T> {
        T over(ItemReader reader) throws IOException;
    }

    private static <T> T read(Path file, Runnable tick, Pass<T> pass) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            try (ItemReader reader = ArchiveKind.reader(channel, tick)) {
                return pass.over(reader);
            } catch (Failure | Cancelled e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                // The libraries throw unchecked exceptions too when their input is damaged.
                UnusableArchiveException cause = UnusableArchiveException.of(e, "its entries cannot be read");
                throw new ArchiveFailure(
                        file,
                        cause.isDamage() && ArchiveNames.isNumberedVolume(FileNames.nameOf(file))
                                ? UnusableArchiveException.split()
                                : cause);
            } catch (OutOfMemoryError e) {
                // A zip's directory and its xz entries have no limit that could be set.
                throw new ArchiveFailure(file, UnusableArchiveException.tooLarge());
            }
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
