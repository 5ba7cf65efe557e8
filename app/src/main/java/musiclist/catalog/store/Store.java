package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Opens and commits the catalog. */
public final class Store {
    private final CatalogFolder folder;
    private final ManifestCopies manifests;
    private final SegmentCopies segments;
    private final Clock clock;
    private final WriterLock lock;
    private CommittedRecords current = empty();

    /** Takes where to report that a damaged file was repaired, which can happen in any read. */
    public Store(Path path, Clock clock, Consumer<String> warnings) {
        this.clock = clock;
        folder = new CatalogFolder(path);
        Repairs repairs = new Repairs(folder, warnings);
        manifests = new ManifestCopies(folder, repairs);
        segments = new SegmentCopies(folder, repairs);
        lock = new WriterLock(path.resolveSibling(path.getFileName() + ".lock"));
    }

    /** Loads MapDB on another core while the command line is read, which is a sixth of a quick command's time. */
    public static Thread preload() {
        Thread thread = new Thread(SortedTables::load, "ml-preload");
        thread.start();
        return thread;
    }

    /** Returns the last commit, without waiting. It is the same object for as long as nothing has changed. */
    public synchronized CommittedRecords read() {
        try {
            while (true) {
                Manifest manifest = manifests.mainIfNewest();
                manifest = manifest != null ? manifest : recoverManifest();
                String damage = manifest == null ? openWithoutManifest() : open(manifest);
                if (damage == null) {
                    return current;
                }
                // A file may be missing only because a writer has just merged it away.
                if (Objects.equals(manifest, manifests.current())) {
                    throw setAside(manifest, damage);
                }
            }
        } catch (IOException e) {
            throw Failure.of("read the catalog in " + folder.path(), e);
        }
    }

    /** Waits until no other process writes. The purpose is shown to processes that then wait for this one. */
    public Transaction write(String purpose, Monitor monitor) {
        lock.acquire(purpose, monitor);
        try {
            CommittedRecords tables = read();
            folder.createFolders();
            if (tables.manifest().nextId() == 0) {
                // Ids start at the current time, so that none equals an id of a catalog that was set aside.
                tables = publish(new CommittedRecords(this, Manifest.VERSION, clock.millis() + 1, List.of()));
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

    /** Returns the spare manifest. While another process writes, the repair of the main one is left to that. */
    private @Nullable Manifest recoverManifest() {
        if (manifests.current() != null) {
            try {
                lock.runIfFree("repair", () -> {
                    Manifest manifest = manifests.current();
                    if (manifest != null) {
                        manifests.restoreBoth(manifest);
                    }
                });
            } catch (IOException e) {
                // A state folder that cannot be written can still be read.
            }
        }
        return manifests.current();
    }

    /** Returns what is wrong, or null if there is no catalog yet. */
    private @Nullable String openWithoutManifest() throws IOException {
        current = current.manifest().nextId() == 0 ? current : empty();
        if (manifests.mainExists()) {
            return "both copies of its manifest are unreadable";
        }
        return folder.holdsSegments() ? "its manifest is missing" : null;
    }

    /** Makes a manifest's segments the current ones. Returns what is wrong with them, or null. */
    private @Nullable String open(Manifest manifest) throws IOException {
        Map<Long, Segment> mapped = new HashMap<>();
        current.segments().forEach(segment -> mapped.put(segment.info().number(), segment));
        List<Segment> all = new ArrayList<>();
        List<Segment> opened = new ArrayList<>();
        for (SegmentInfo info : manifest.segments()) {
            Segment segment = mapped.get(info.number());
            if (segment == null || !segment.untouched()) {
                segment = segments.open(info);
                if (segment == null) {
                    return "no whole copy of " + info.fileName() + " is left";
                }
                opened.add(segment);
            }
            all.add(segment);
        }
        if (!opened.isEmpty() || !manifest.equals(current.manifest())) {
            current = new CommittedRecords(this, manifest.version(), manifest.nextId(), all);
            List<Segment> spares = segments.sparesAmong(opened);
            if (!spares.isEmpty() && manifest.equals(manifests.current())) {
                segments.repairMainCopies(spares);
            }
        }
        return null;
    }

    private CommittedRecords empty() {
        return new CommittedRecords(this, Manifest.VERSION, 0, List.of());
    }

    /** Commits, by writing the manifest. */
    synchronized CommittedRecords publish(CommittedRecords tables) throws IOException {
        manifests.write(tables.manifest());
        current = tables;
        return tables;
    }

    /** Deletes the files that the manifest does not name: those merged away, and those of a writer that died. */
    synchronized void sweep() {
        try {
            Manifest manifest = manifests.current();
            if (manifest != null) {
                folder.deleteUnused(manifest);
                manifests.restoreBoth(manifest);
            }
        } catch (IOException e) {
            // The disk is full, or the folder cannot be listed. The next writer tries again.
        }
    }

    /** Renames the folder, unless another process is writing or has dealt with it, and returns what to throw. */
    synchronized Failure setAside(@Nullable Manifest manifest, String damage) {
        String found = "the catalog is damaged (" + damage + ")";
        Path aside = folder.freeNameBeside("damaged", today(), "");
        try {
            lock.runIfFree("repair", () -> {
                if (Objects.equals(manifest, manifests.current())) {
                    BusyFiles.move(folder.path(), aside);
                }
            });
        } catch (IOException e) {
            return new Failure(found + " and cannot be set aside: " + Failure.reason(e), e);
        }
        if (!Files.exists(aside)) {
            return new Failure(found + ", and another ml is writing to it or repairing it. Try again.");
        }
        return new CatalogDamagedException(found + " and was set aside as " + aside + ".");
    }

    CatalogFolder folder() {
        return folder;
    }

    SegmentCopies segments() {
        return segments;
    }

    LocalDate today() {
        return LocalDate.now(clock);
    }

    void unlock() {
        lock.release();
    }

    Failure cannotWrite(IOException cause) {
        return Failure.of("write the catalog in " + folder.path(), cause);
    }
}
