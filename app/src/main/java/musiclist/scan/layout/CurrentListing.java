package musiclist.scan.layout;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import musiclist.album.resolve.Location;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Monitor;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.VisitedFolders;
import musiclist.scan.walk.Walker;
import org.jspecify.annotations.Nullable;

/** Lists the folders of cataloged albums as they are now, by the rules of their last scan. Each is listed once. */
public final class CurrentListing {
    private final Snapshot catalog;
    private final Function<Disk, AudioNames> names;
    private final VisitedFolders visited;
    private final Monitor monitor;

    /** Counts as audio the extensions that the last scan did. */
    public CurrentListing(Snapshot catalog, Monitor monitor) {
        this(catalog, disk -> new AudioNames(List::of, disk.extensions()), monitor);
    }

    public CurrentListing(Snapshot catalog, Function<Disk, AudioNames> names, Monitor monitor) {
        this.catalog = catalog;
        this.names = names;
        this.monitor = monitor;
        visited = new VisitedFolders(catalog.disks().stream().map(Disk::root).toList());
    }

    /** Returns null if the folder is no longer that album. */
    public @Nullable FoundAlbum album(CatalogAlbum album) throws IOException {
        Disk disk = catalog.disk(album.disk());
        Location location = album.location();
        Walker walker =
                new Walker(disk.root(), disk.rules(), names.apply(disk), visited, new Workers(1, Monitor.SILENT));
        Folder folder = location.kind() == Location.Kind.FILE
                ? walker.listFolder(location.folder())
                : walker.walkFolder(location.folder(), monitor);
        return AlbumFolders.again(folder, location);
    }
}
