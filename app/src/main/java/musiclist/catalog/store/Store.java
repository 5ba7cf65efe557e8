package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.files.AtomicFile;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** The catalog's folder. */
public final class Store {
    private static final String MANIFEST = "manifest";
    private static final long LARGEST_MANIFEST = 16 << 20;

    private final Path folder;
    private final Clock clock;
    private final WriterLock lock;
    private Tables current = new Tables(this, 0, List.of());

    public Store(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        lock = new WriterLock(folder.resolveSibling(folder.getFileName() + ".lock"));
    }

    /** Loads MapDB on another core while the command line is read, which is a sixth of a quick command's time. */
    public static Thread preload() {
        Thread thread = new Thread(SortedTables::load, "ml-preload");
        thread.start();
        return thread;
    }

    /** Returns the last commit, without any lock. It is the same object for as long as nothing has changed. */
    public synchronized Tables read() {
        try {
            while (true) {
                byte[] manifest = readManifest();
                String damage = open(manifest);
                if (damage == null) {
                    return current;
                }
                // A file may be missing only because a writer has just merged it away.
                if (Arrays.equals(manifest, readManifest())) {
                    throw setAside(manifest, damage);
                }
            }
        } catch (IOException e) {
            throw Failure.of("read the catalog in " + folder, e);
        }
    }

    /** Waits until no other process writes. The purpose is what those who wait in turn are told. */
    public Transaction write(String purpose, Monitor monitor) {
        lock.acquire(purpose, monitor);
        try {
            Tables tables = read();
            if (tables.manifest().nextId() == 0) {
                Files.createDirectories(folder);
                // Counting from the time keeps the ids of a catalog that was set aside from meaning anything here.
                tables = publish(clock.millis() + 1, List.of());
            }
            return new Transaction(this, tables);
        } catch (IOException e) {
            lock.release();
            throw cannotWrite(e);
        } catch (RuntimeException e) {
            lock.release();
            throw e;
        }
    }

    /** Makes a manifest's segments the current ones. Returns what is wrong with them, or null. */
    private @Nullable String open(byte @Nullable [] bytes) throws IOException {
        if (bytes == null) {
            current = current.manifest().nextId() == 0 ? current : new Tables(this, 0, List.of());
            return files().stream().anyMatch(name -> name.endsWith(SegmentInfo.EXTENSION))
                    ? "its manifest is missing"
                    : null;
        }
        Manifest manifest = Manifest.parse(bytes, folder);
        if (manifest == null) {
            return "its manifest is garbled";
        }
        Map<Long, Segment> mapped = new HashMap<>();
        current.segments().forEach(segment -> mapped.put(segment.info().number(), segment));
        List<Segment> segments = new ArrayList<>();
        for (SegmentInfo info : manifest.segments()) {
            Segment segment = mapped.get(info.number());
            try {
                segment = segment != null && segment.untouched() ? segment : new Segment(folder, info);
            } catch (NoSuchFileException e) {
                return info.fileName() + " is missing";
            }
            if (segment.cutShort()) {
                return info.fileName() + " is cut short";
            }
            segments.add(segment);
        }
        if (!segments.equals(current.segments()) || !manifest.equals(current.manifest())) {
            current = new Tables(this, manifest.version(), manifest.nextId(), segments);
        }
        return null;
    }

    private byte @Nullable [] readManifest() throws IOException {
        Path file = folder.resolve(MANIFEST);
        try {
            return Files.size(file) > LARGEST_MANIFEST ? new byte[0] : Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    /** The moment of a commit. */
    synchronized Tables publish(long nextId, List<Segment> segments) throws IOException {
        Tables tables = new Tables(this, nextId, segments);
        AtomicFile.write(folder.resolve(MANIFEST), tables.manifest().toBytes());
        current = tables;
        return tables;
    }

    /** Deletes the files that the manifest does not name: those merged away, and those of a writer that died. */
    synchronized void sweep() {
        try {
            byte[] bytes = readManifest();
            Manifest manifest = bytes == null ? null : Manifest.parse(bytes, folder);
            if (manifest != null) {
                Set<String> unused = files();
                manifest.segments().forEach(info -> unused.remove(info.fileName()));
                for (String name : unused) {
                    if (name.endsWith(SegmentInfo.EXTENSION) || name.startsWith(".ml-")) {
                        Files.deleteIfExists(folder.resolve(name));
                    }
                }
            }
        } catch (IOException e) {
            // Windows keeps a mapped file. The next writer tries again.
        }
    }

    private Set<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(FileNames::nameOf).collect(Collectors.toCollection(HashSet::new));
        } catch (NoSuchFileException e) {
            return new HashSet<>();
        }
    }

    /** Renames the folder, unless another process is writing or has dealt with it, and returns what to throw. */
    synchronized Failure setAside(byte @Nullable [] manifest, String damage) {
        String found = "the catalog is damaged (" + damage + ")";
        boolean held = lock.held();
        try {
            if ((!held && !lock.tryAcquire("repair")) || !Arrays.equals(manifest, readManifest())) {
                return new Failure(found + ", and another ml is at work on it. Try again.");
            }
            String name = folder.getFileName() + ".damaged-" + LocalDate.now(clock);
            Path aside = folder.resolveSibling(name);
            for (int count = 2; Files.exists(aside); count++) {
                aside = folder.resolveSibling(name + "-" + count);
            }
            Files.move(folder, aside);
            return new CatalogDamaged(found + " and was set aside as " + aside
                    + ".\n"
                    + "  Your music and ini files are untouched, but the catalog starts again empty.\n"
                    + "  Each disk's albums, those of shelved disks too, are missing from searches\n"
                    + "  and lists until you plug that disk in and scan its folder.");
        } catch (IOException e) {
            return new Failure(found + " and cannot be set aside: " + Failure.reason(e), e);
        } finally {
            if (!held) {
                lock.release();
            }
        }
    }

    Path folder() {
        return folder;
    }

    void unlock() {
        lock.release();
    }

    Failure cannotWrite(IOException cause) {
        return Failure.of("write the catalog in " + folder, cause);
    }
}
