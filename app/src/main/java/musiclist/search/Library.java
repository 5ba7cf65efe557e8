package musiclist.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Artist;
import musiclist.api.Track;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/** One command's view of the catalog, and of which disks are online. */
public final class Library {

    private final Snapshot catalog;
    private final DiskPresence presence;
    private @Nullable ArtistIndex artists;
    private long resolvedId;
    private List<Track> resolvedTracks = List.of();

    public Library(Snapshot catalog) {
        this.catalog = catalog;
        presence = new DiskPresence(catalog.disks());
    }

    public Snapshot catalog() {
        return catalog;
    }

    /** Returns the albums that match, in the default order. */
    public List<CatalogAlbum> albums(Query query) {
        List<CatalogAlbum> found = new ArrayList<>();
        catalog.albums().forEach(album -> {
            if (query.matches(new AlbumSubject(this, album))) {
                found.add(album);
            }
        });
        return DefaultOrder.sorted(found, this);
    }

    public synchronized ArtistIndex artists() {
        if (artists == null) {
            artists = new ArtistIndex(catalog);
        }
        return artists;
    }

    /** Returns the artist under whom an album is filed. */
    public Artist owner(CatalogAlbum album) {
        return artists().get(album.artistKey());
    }

    public Disk disk(CatalogAlbum album) {
        return catalog.disk(album.disk());
    }

    public boolean online(Disk disk) {
        return presence.online(disk);
    }

    public boolean online(CatalogAlbum album) {
        return online(disk(album));
    }

    /** Returns the raw path of the album's folder, or of the archive or video that it is. */
    public String path(CatalogAlbum album) {
        return disk(album).pathOf(album.place());
    }

    /** Returns the folder that the keys of the album's files start from. */
    public Path folder(CatalogAlbum album) {
        return FileNames.pathOf(disk(album).pathOf(album.location().folder()));
    }

    public ResolvedAlbum resolve(CatalogAlbum album) {
        return AlbumResolver.resolve(catalog.layers(album));
    }

    /** Returns an album's tracks. Asking for the same album again costs nothing. */
    public synchronized List<Track> tracks(CatalogAlbum album) {
        if (album.id() != resolvedId) {
            resolvedTracks = resolve(album).tracks();
            resolvedId = album.id();
        }
        return resolvedTracks;
    }

    /** Throws a failure that names the offline disks, unless all are online. */
    public void requireOnline(Collection<Long> disks) {
        requireOnline(disks, "nothing was changed");
    }

    /** Does the same, and says what follows from it. */
    public void requireOnline(Collection<Long> disks, String consequence) {
        List<String> offline = disks.stream()
                .distinct()
                .map(catalog::disk)
                .filter(disk -> !online(disk))
                .map(disk -> '"' + disk.name() + "\" (last seen at " + disk.shownPath() + ")")
                .toList();
        if (!offline.isEmpty()) {
            throw new Failure((offline.size() == 1
                            ? "the disk " + offline.get(0) + " is"
                            : "the disks " + String.join(", ", offline) + " are")
                    + " offline, so " + consequence + ". Plug it in, or narrow the query with online:yes.");
        }
    }
}
