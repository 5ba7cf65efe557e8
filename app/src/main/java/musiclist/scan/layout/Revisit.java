package musiclist.scan.layout;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import musiclist.album.resolve.Location;
import musiclist.base.report.Monitor;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.Territory;
import musiclist.scan.walk.Walker;
import org.jspecify.annotations.Nullable;

/** Lists the folders of cataloged albums as they are now, by the rules of their last scan. Each is listed once. */
public final class Revisit {
    private final Snapshot catalog;
    private final Function<Disk, AudioNames> names;
    private final Territory territory;
    private final Monitor monitor;

    /** Takes for audio what was audio at the last scan. */
    public Revisit(Snapshot catalog, Monitor monitor) {
        this(catalog, disk -> new AudioNames(List::of, disk.extensions()), monitor);
    }

    public Revisit(Snapshot catalog, Function<Disk, AudioNames> names, Monitor monitor) {
        this.catalog = catalog;
        this.names = names;
        this.monitor = monitor;
        territory = new Territory(catalog.disks().stream().map(Disk::root).toList());
    }

    /** Returns null if the folder is no longer that album. */
    public @Nullable FoundAlbum album(Listing album) throws IOException {
        Disk disk = catalog.disk(album.disk());
        Location location = album.location();
        Walker walker = new Walker(disk.root(), disk.rules(), names.apply(disk), territory);
        Folder folder = location.kind() == Location.Kind.FILE
                ? walker.listFolder(location.folder())
                : walker.walkFolder(location.folder(), monitor);
        return AlbumFolders.again(folder, location);
    }
}
