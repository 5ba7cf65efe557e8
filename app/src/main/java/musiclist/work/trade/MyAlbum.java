package musiclist.work.trade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import musiclist.base.dates.DateReader;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * An album of mine, once for all the disks that have it.
 *
 * @param chosen whether the filter matches it
 * @param withheld whether {@code --trade} keeps it from being offered
 */
public record MyAlbum(CatalogAlbum album, Recording recording, boolean chosen, boolean withheld) {
    private record Identity(
            String place, int tracks, @Nullable Double seconds) {}

    /** Returns the whole catalog, since an album that the filter leaves out must not be reported as only theirs. */
    public static List<MyAlbum> all(
            Library library,
            List<CatalogAlbum> chosen,
            Predicate<CatalogAlbum> withheld,
            UnaryOperator<CatalogAlbum> shown,
            DateReader dates) {
        Set<Long> chosenIds = chosen.stream().map(CatalogAlbum::id).collect(Collectors.toSet());
        Map<Identity, MyAlbum> albums = new LinkedHashMap<>();
        for (CatalogAlbum album : library.albums(Query.ALL)) {
            albums.merge(
                    new Identity(
                            album.standardPlace(),
                            album.summary().tracks(),
                            album.summary().seconds()),
                    new MyAlbum(
                            album,
                            Recording.of(shown.apply(album), dates),
                            chosenIds.contains(album.id()),
                            withheld.test(album)),
                    (first, copy) -> first.chosen() ? first : copy);
        }
        return List.copyOf(albums.values());
    }

    /** Returns it with its artist, date and titles changed, for a report that others will read. */
    public MyAlbum withTexts(UnaryOperator<String> change) {
        return new MyAlbum(album, recording.withTexts(change), chosen, withheld);
    }

    boolean isOffered() {
        return chosen && !withheld;
    }
}
