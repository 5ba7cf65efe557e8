package musiclist.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import musiclist.api.Artist;
import musiclist.base.dates.Dates;
import musiclist.base.dates.VagueDates;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;

/** The default order of albums: by artist, then by folder name. An album in no artist's folder counts as "date, title". */
final class DefaultOrder {
    private record Keyed(CatalogAlbum album, Artist owner, String name) implements Comparable<Keyed> {
        @Override
        public int compareTo(Keyed other) {
            int order = ArtistIndex.compare(owner, other.owner);
            order = order != 0 ? order : NaturalOrder.compare(name, other.name);
            order = order != 0 ? order : NaturalOrder.compare(album.place(), other.album.place());
            return order != 0 ? order : Long.compare(album.disk(), other.album.disk());
        }
    }

    private DefaultOrder() {}

    static List<CatalogAlbum> sorted(List<CatalogAlbum> albums, Library library) {
        if (albums.size() < 2) {
            return albums;
        }
        List<Keyed> keyed = new ArrayList<>(albums.size());
        for (CatalogAlbum album : albums) {
            keyed.add(new Keyed(album, library.owner(album), VagueDates.sortable(nameOf(album))));
        }
        Collections.sort(keyed);
        List<CatalogAlbum> sorted = new ArrayList<>(albums.size());
        for (Keyed entry : keyed) {
            sorted.add(entry.album());
        }
        return sorted;
    }

    private static String nameOf(CatalogAlbum album) {
        AlbumSummary summary = album.summary();
        if (album.hasArtistFolder() || album.location().isLoose()) {
            return album.key();
        }
        return summary.date() == null ? summary.title() : Dates.yearFirst(summary.date()) + ", " + summary.title();
    }
}
