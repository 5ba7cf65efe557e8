package musiclist.work.trade;

import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/**
 * An album with the library that it is in.
 *
 * @param outside whether that library is the one of a folder outside the catalog
 * @param artist whom it is taken to be by
 */
public record ComparedAlbum(Library library, CatalogAlbum album, boolean outside, String artist) {
    static ComparedAlbum mine(Library library, CatalogAlbum album) {
        return new ComparedAlbum(library, album, false, album.summary().artist());
    }

    /** Two catalogs may give out the same ids, so those from outside are negative. */
    long id() {
        return outside ? -album.id() : album.id();
    }

    long disk() {
        return outside ? -album.disk() : album.disk();
    }
}
