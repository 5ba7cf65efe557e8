package musiclist.catalog;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import musiclist.base.report.Monitor;
import musiclist.catalog.store.BackupFile;
import musiclist.catalog.store.CatalogDamagedException;
import musiclist.catalog.store.CommittedRecords;
import musiclist.catalog.store.Store;
import musiclist.catalog.store.Transaction;
import org.jspecify.annotations.Nullable;

/** The catalog of one ML_HOME. It holds no lock between calls. */
public final class Catalog {
    private final Store store;
    private @Nullable CommittedRecords tables;
    private @Nullable Snapshot snapshot;

    /** Takes where to report that a damaged file was repaired, which can happen in any read. */
    public Catalog(Path home, Clock clock, Consumer<String> warnings) {
        store = new Store(home.resolve("catalog"), clock, warnings);
    }

    /** Returns the last commit of any process. What was decoded before is kept while that has not changed. */
    public Snapshot read() {
        CommittedRecords current = store.read();
        if (current.inFormat1()) {
            write("bringing it to the new format", Monitor.SILENT).close();
            current = store.read();
        }
        return snapshotOf(current);
    }

    /** Waits until no other process writes. The purpose is shown to processes that then wait for this one. */
    public CatalogWriter write(String purpose, Monitor monitor) {
        Transaction transaction = store.write(purpose, monitor);
        try {
            if (transaction.tables().inFormat1()) {
                Format1.migrate(transaction);
            }
        } catch (RuntimeException e) {
            transaction.close();
            throw e;
        }
        return new CatalogWriter(this, transaction);
    }

    /**
     * Replaces the catalog by a backup. Returns the file in which the replaced catalog is kept, or null if that was
     * empty or damaged beyond repair.
     */
    public @Nullable Path restore(BackupFile backup, Monitor monitor) {
        try {
            return lockAndRestore(backup, monitor);
        } catch (CatalogDamagedException e) {
            monitor.warn(e.finding());
            return lockAndRestore(backup, monitor);
        }
    }

    private @Nullable Path lockAndRestore(BackupFile backup, Monitor monitor) {
        try (Transaction transaction = store.write("restore", monitor)) {
            return backup.restore(transaction);
        }
    }

    synchronized Snapshot snapshotOf(CommittedRecords current) {
        if (snapshot == null || current != tables) {
            tables = current;
            snapshot = new Snapshot(current);
        }
        return snapshot;
    }
}
