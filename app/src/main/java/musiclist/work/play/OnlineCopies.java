package musiclist.work.play;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** For albums on shelved disks, the copies that are online. */
public final class OnlineCopies {
    private final Library library;
    private final Map<Long, CatalogAlbum> copies = new HashMap<>();

    /** Takes a search for the groups of albums with the same audio, which is run only if an album is shelved. */
    public OnlineCopies(
            Library library,
            List<CatalogAlbum> albums,
            Function<List<CatalogAlbum>, List<List<CatalogAlbum>>> sameAudio) {
        this.library = library;
        List<CatalogAlbum> shelved = albums.stream()
                .filter(album -> !library.online(album) && album.summary().hasAudio())
                .toList();
        if (shelved.isEmpty() || library.catalog().disks().stream().noneMatch(library::online)) {
            return;
        }
        for (List<CatalogAlbum> group : sameAudio.apply(shelved)) {
            group.stream()
                    .filter(library::online)
                    .findFirst()
                    .ifPresent(copy -> group.forEach(album -> copies.put(album.id(), copy)));
        }
    }

    /** Returns the album itself if it is online, else a copy that is, else null. */
    @Nullable
    CatalogAlbum reach(CatalogAlbum album) {
        return library.online(album) ? album : copies.get(album.id());
    }

    /** Returns the result for an album that is handed over in full, by itself or as a copy. */
    Handover done(CatalogAlbum album, CatalogAlbum used) {
        String detail = "the disk \"" + library.disk(album).name() + "\" is offline, so the copy on \""
                + library.disk(used).name() + "\" is used";
        return new Handover(album, Handover.Outcome.OK, used.id() == album.id() ? null : detail);
    }

    Handover shelved(CatalogAlbum album) {
        Disk disk = library.disk(album);
        CatalogAlbum copy = copies.get(album.id());
        return new Handover(
                album,
                Handover.Outcome.OFFLINE,
                "the disk \"" + disk.name() + "\" is offline (last seen at " + disk.shownPath() + "); plug it in"
                        + (copy == null ? "" : ", or use the copy at " + FileNames.displayPath(library.path(copy))));
    }
}
