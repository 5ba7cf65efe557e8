package musiclist.work.verify;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.catalog.Verification;
import musiclist.scan.read.VerificationUpdates;
import musiclist.search.Library;

/** Saves results to the catalog every few seconds. It holds the writer's lock only for that moment. */
final class ResultSaver {
    private static final long NANOS_BETWEEN_COMMITS = 3_000_000_000L;

    private record Pending(AlbumReport report, boolean whole, List<String> audio) {}

    private final Catalog catalog;
    private final Clock clock;
    private final Monitor monitor;
    private final List<Pending> pending = new ArrayList<>();
    private long lastCommit = System.nanoTime();

    ResultSaver(Catalog catalog, Clock clock, Monitor monitor) {
        this.catalog = catalog;
        this.clock = clock;
        this.monitor = monitor.uncancellable();
    }

    /** An album whose folder could not be examined keeps its earlier results, as do the other files if the report is not of the whole album. */
    void add(VerifyPlan plan, AlbumReport report, boolean whole) {
        if (plan.reach() == VerifyPlan.Reach.ONLINE || plan.reach() == VerifyPlan.Reach.GONE) {
            pending.add(new Pending(
                    report,
                    whole,
                    plan.items().stream()
                            .filter(FileToVerify::audio)
                            .map(FileToVerify::key)
                            .toList()));
        }
    }

    void commitIfDue() {
        if (System.nanoTime() - lastCommit > NANOS_BETWEEN_COMMITS) {
            commit();
        }
    }

    void commit() {
        if (pending.isEmpty()) {
            return;
        }
        List<Pending> due = List.copyOf(pending);
        pending.clear();
        try (CatalogWriter writer = catalog.write("verify", monitor)) {
            Library library = new Library(writer.snapshot());
            for (Pending one : due) {
                // Another process may have removed it meanwhile, or found it on another disk.
                CatalogAlbum album = library.catalog().album(one.report.album().id());
                if (album != null && album.disk() == one.report.album().disk()) {
                    save(one, album, library, writer);
                }
            }
            writer.commit();
        }
        lastCommit = System.nanoTime();
    }

    private void save(Pending fresh, CatalogAlbum album, Library library, CatalogWriter writer) {
        Path folder = library.folder(album);
        List<FileCheck> checks = fresh.report.files().stream()
                .map(check -> VerificationUpdates.current(check, folder))
                .toList();
        if (checks.stream().anyMatch(FileCheck::outdated)
                && !DiskPresence.isThereNow(
                        library.disk(album), library.catalog().disks())) {
            // The files only look changed. The results hold unless another process has changed the album.
            if (album.hashes().files() != fresh.report.album().hashes().files()) {
                return;
            }
            checks = fresh.report.files();
        }
        Set<String> audio = new HashSet<>(fresh.audio);
        library.catalog().layers(album).audio().forEach(file -> audio.add(file.key()));
        writer.put(album.id(), Verification.of(merged(checks, fresh.whole, album, library), audio));
    }

    private Collection<FileCheck> merged(
            List<FileCheck> checks, boolean complete, CatalogAlbum album, Library library) {
        Verification stored = library.catalog().verification(album);
        Map<String, FileCheck> earlier = stored == null ? new HashMap<>() : stored.byKey();
        Map<String, FileCheck> files = new LinkedHashMap<>();
        for (FileCheck check : checks) {
            FileCheck before = earlier.remove(check.key());
            files.put(check.key(), before == null ? check : replacing(before, check, library.folder(album)));
        }
        for (FileCheck check : earlier.values()) {
            if (!complete) {
                files.put(check.key(), check);
            } else if (check.verdict().damage()) {
                monitor.note(FileNames.displayPath(library.path(album) + "/" + check.key()) + " was "
                        + check.dated(clock) + ", and is no longer part of the check.");
            }
        }
        return files.values();
    }

    /** If the file changed before its result was saved, the stored result is kept, unless the new one is corrupt. */
    private static FileCheck replacing(FileCheck before, FileCheck check, Path folder) {
        if (check.outdated() && check.verdict() != Verdict.CORRUPT) {
            return VerificationUpdates.current(before, folder);
        }
        return check.audio() == null ? check.withAudio(before.audio()) : check;
    }
}
