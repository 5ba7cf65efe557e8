package musiclist.verify;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Listing;
import musiclist.catalog.Verification;
import musiclist.library.Library;
import musiclist.report.Monitor;
import musiclist.scan.Verifications;

/** Puts results into the catalog now and then. It holds the writer's lock only for that moment. */
final class Keeper {
    private static final long NANOS_BETWEEN_COMMITS = 3_000_000_000L;

    private record Pending(AlbumReport report, List<String> audio) {}

    private final Catalog catalog;
    private final Clock clock;
    private final Monitor monitor;
    private final List<Pending> pending = new ArrayList<>();
    private long lastCommit = System.nanoTime();

    Keeper(Catalog catalog, Clock clock, Monitor monitor) {
        this.catalog = catalog;
        this.clock = clock;
        this.monitor = monitor.uncancellable();
    }

    /** An album that was out of reach keeps what was known of it. */
    void add(Plan plan, AlbumReport report) {
        if (plan.reach() == Plan.Reach.ONLINE) {
            pending.add(new Pending(
                    report,
                    plan.items().stream().filter(Item::audio).map(Item::key).toList()));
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
                // Another process may have moved or removed it meanwhile.
                Listing album = library.catalog().album(one.report.album().id());
                if (album != null) {
                    writer.put(album.id(), merged(one, album, library));
                }
            }
            writer.commit();
        }
        lastCommit = System.nanoTime();
    }

    private Verification merged(Pending fresh, Listing album, Library library) {
        Map<String, FileCheck> files = new LinkedHashMap<>();
        fresh.report.files().forEach(check -> files.put(check.key(), check));
        Verification earlier = library.catalog().verification(album);
        for (FileCheck check : earlier == null ? List.<FileCheck>of() : earlier.files()) {
            if (!fresh.report.complete()) {
                files.putIfAbsent(check.key(), check);
            } else if (check.verdict().damage() && !files.containsKey(check.key())) {
                monitor.note(library.path(album) + "/" + check.key() + " was " + check.dated(clock)
                        + ", and is no longer part of the check.");
            }
        }
        Set<String> audio = new HashSet<>(fresh.audio);
        library.catalog().layers(album).audio().forEach(file -> audio.add(file.key()));
        return Verifications.current(files.values(), library.folder(album), audio);
    }
}
