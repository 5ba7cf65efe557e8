package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import musiclist.api.TagReader;
import musiclist.audio.AudioReader;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.catalog.store.CatalogDamagedException;
import musiclist.scan.walk.AudioNames;
import org.jspecify.annotations.Nullable;

/** Scans roots, and rereads the parts that a command has changed. */
public final class Scanner {
    private final Catalog catalog;
    private final PluginReaders plugins;
    private final Clock clock;

    public Scanner(Catalog catalog, PluginReaders plugins, Clock clock) {
        this.catalog = catalog;
        this.plugins = plugins;
        this.clock = clock;
    }

    public ScanResult scan(ScanRequest request, Monitor monitor) {
        try {
            return lockAndScan(request, monitor);
        } catch (CatalogDamagedException e) {
            if (request.folders().isEmpty()) {
                throw e;
            }
            monitor.warn(requireNonNull(e.getMessage()));
            return lockAndScan(request, monitor);
        }
    }

    private ScanResult lockAndScan(ScanRequest request, Monitor monitor) {
        try (CatalogWriter writer = catalog.write("scan", monitor)) {
            writer.checkBothCopies();
            return scan(writer, request, new ScanCounter(monitor, request.verbose()));
        }
    }

    private ScanResult scan(CatalogWriter writer, ScanRequest request, ScanCounter counter) {
        Snapshot before = writer.snapshot();
        Readers readers = new Readers(plugins);
        AudioNames names = audioNames(before, readers);
        long stamp = plugins.stamp();
        List<RootComparison> comparisons = new WalkedRoots(request, before, counter).run(names);
        long now = clock.millis();
        AlbumCataloger cataloger = new AlbumCataloger(writer, new AudioReader(readers), counter, now);
        new Reconciler(request, writer, cataloger, counter, stamp, now)
                .reconcile(comparisons, names.pluginExtensions());
        return counter.finish();
    }

    /** Reads a folder into an empty catalog that is not the user's. */
    public ScanResult scanOutside(OutsideScan outside, Catalog empty, Monitor monitor) {
        try (CatalogWriter writer = empty.write("scan", monitor)) {
            ScanRequest request = ScanRequest.of(outside.folder());
            ScanCounter counter = new ScanCounter(monitor, false);
            Readers readers = new Readers(plugins);
            AudioNames names = audioNames(outside.mine(), readers);
            RootComparison found = outside.walk(writer.snapshot(), names, monitor);
            long now = clock.millis();
            AlbumCataloger cataloger = new AlbumCataloger(writer, new AudioReader(readers), counter, now);
            new Reconciler(request, writer, cataloger, counter, 0, now)
                    .reconcile(List.of(found), names.pluginExtensions());
            return counter.finish();
        }
    }

    /** Rescans albums, artists with their albums, and whole disks after their files were changed. */
    public void refresh(CatalogWriter writer, Scope scope, Monitor monitor) {
        refresh(writer, scope, Set.of(), monitor);
    }

    /** Also takes the files that ml has written. They are read even if they look unchanged, as they can on exFAT. */
    public void refresh(CatalogWriter writer, Scope scope, Set<Path> written, Monitor monitor) {
        Monitor steady = monitor.uncancellable();
        Snapshot before = writer.snapshot();
        Readers readers = new Readers(plugins);
        ScanCounter counter = new ScanCounter(steady, false);
        AlbumCataloger cataloger = new AlbumCataloger(writer, new AudioReader(readers), counter, clock.millis());
        new Refresh(writer, audioNames(before, readers), written, counter).run(scope, cataloger);
        writer.commit();
        rescan(writer, scope.disks(), monitor).forEach(monitor::warn);
    }

    /** Scans disks one by one, and returns why any could not be scanned. */
    public List<String> rescan(CatalogWriter writer, List<Disk> disks, Monitor monitor) {
        List<String> failures = new ArrayList<>();
        for (Path folder : disks.stream().map(Disk::listFolder).distinct().toList()) {
            failures.addAll(scan(writer, ScanRequest.of(folder), ScanCounter.withoutOldWarnings(monitor))
                    .failures());
        }
        return failures;
    }

    /** Returns the test by which a scan takes a file for audio, given its name or path. */
    public Predicate<String> audioTest(Snapshot known) {
        AudioNames names = audioNames(known, new Readers(plugins));
        return path -> names.isAudio(FileNames.lastName(path));
    }

    /** Returns the test by which a scan takes a file on a disk for audio. */
    public Predicate<Path> audioFileTest(Snapshot known) {
        AudioNames names = audioNames(known, new Readers(plugins));
        return file -> Files.isRegularFile(file) && names.isAudio(FileNames.nameOf(file), file);
    }

    private static AudioNames audioNames(Snapshot catalog, Readers readers) {
        Set<String> pluginExtensions = new HashSet<>();
        catalog.disks().forEach(disk -> pluginExtensions.addAll(disk.extensions()));
        return new AudioNames(readers, pluginExtensions);
    }

    /** The plugins' readers, loaded when the first file needs them and then kept for the whole scan. */
    private static final class Readers implements Supplier<List<TagReader>> {
        private final PluginReaders plugins;
        private @Nullable List<TagReader> readers;

        Readers(PluginReaders plugins) {
            this.plugins = plugins;
        }

        @Override
        public synchronized List<TagReader> get() {
            if (readers == null) {
                readers = plugins.readers();
            }
            return readers;
        }
    }
}
