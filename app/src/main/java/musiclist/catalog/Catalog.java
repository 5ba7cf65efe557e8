package musiclist.catalog;

import java.nio.file.Path;
import java.time.Clock;
import musiclist.catalog.store.Store;
import musiclist.catalog.store.Tables;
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
        return snapshotOf(store.read());
    }

    /** Waits until no other process writes. The purpose is what those who wait in turn are told. */
    public CatalogWriter write(String purpose, Monitor monitor) {
        return new CatalogWriter(this, store.write(purpose, monitor));
    }

    synchronized Snapshot snapshotOf(Tables current) {
        if (snapshot == null || current != tables) {
            tables = current;
            snapshot = new Snapshot(current);
        }
        return snapshot;
    }
}
