package musiclist.scan.walk;

import java.io.IOException;
import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Lists the folders of cataloged albums as they are now, by the rules of their last scan. Each is listed once. */
public final class Revisit {
    private final Snapshot catalog;
    private final Territory territory;
    private final Monitor monitor;

    public Revisit(Snapshot catalog, Monitor monitor) {
        this.catalog = catalog;
        this.monitor = monitor;
        territory = new Territory(catalog.disks().stream().map(Disk::root).toList());
    }

    /** Returns null if the folder is no longer that album. */
    public @Nullable FoundAlbum album(Listing album) throws IOException {
        Disk disk = catalog.disk(album.disk());
        return new Walker(disk.root(), disk.rules(), new AudioNames(List::of, disk.extensions()), territory)
                .walkAlbum(album.artistKey(), album.key(), monitor);
    }
}
