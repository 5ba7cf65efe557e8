package musiclist.catalog;

import java.nio.file.Path;
import java.time.Clock;
import musiclist.catalog.store.Store;
import musiclist.catalog.store.Tables;
import musiclist.catalog.store.Transaction;
import musiclist.report.Monitor;
import org.jspecify.annotations.Nullable;

/** The catalog of one ML_HOME. It holds no lock between calls. */
public final class Catalog {
    private final Store store;
    private @Nullable Tables tables;
    private @Nullable Snapshot snapshot;

    public Catalog(Path home, Clock clock) {
        store = new Store(home.resolve("catalog"), clock);
    }

    /** Returns the last commit of any process. What was decoded before is kept while that has not changed. */
    public Snapshot read() {
        Tables current = store.read();
        if (current.inFormat1()) {
            write("bringing it to the new format", Monitor.SILENT).close();
            current = store.read();
        }
        return snapshotOf(current);
    }

    /** Waits until no other process writes. The purpose is what those who wait in turn are told. */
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

    synchronized Snapshot snapshotOf(Tables current) {
        if (snapshot == null || current != tables) {
            tables = current;
            snapshot = new Snapshot(current);
        }
        return snapshot;
    }
}
