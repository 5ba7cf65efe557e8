package musiclist.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.api.Artist;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.query.Query;
import musiclist.search.query.Subject;

/** Finds the albums, tracks, songs or artists that match a filter. */
public final class Finder {
    private final Library library;
    private final Filter filter;
    private final Sorting sorting;

    public Finder(Library library, Filter filter, Sorting sorting) {
        this.library = library;
        this.filter = filter;
        this.sorting = sorting;
    }

    public List<CatalogAlbum> albums() {
        return sorting.sort(candidates(filter.query()), album -> new AlbumSubject(library, album));
    }

    /** Returns the tracks that match by themselves or through their album. */
    public List<Row.OfTrack> tracks(Monitor monitor) {
        Query query = filter.query();
        Set<List<Long>> selected = selectedTracks();
        List<Row.OfTrack> found = new ArrayList<>();
        for (CatalogAlbum album : candidates(query::mayMatchPartOf)) {
            monitor.stopIfCancelled();
            AlbumSubject subject = new AlbumSubject(library, album);
            for (int index = 0; index < album.summary().tracks(); index++) {
                Row.OfTrack row = new Row.OfTrack(album, index);
                if ((selected.isEmpty() || selected.contains(identity(row)))
                        && (Query.ALL.equals(query) || query.matches(subject(subject, row)))) {
                    found.add(row);
                }
            }
        }
        return sorting.forTracks().sort(found, row -> subject(new AlbumSubject(library, row.album()), row));
    }

    /** The songs of some albums, and those albums in the default order. */
    public record Songs(List<Song> songs, List<CatalogAlbum> albums) {}

    /** Returns each song of the albums that match once. */
    public Songs songs(Monitor monitor) {
        if (!sorting.usesOnly(SongSubject.FIELDS)) {
            throw new UsageError("songs can be sorted by title, date or duration");
        }
        List<CatalogAlbum> albums = candidates(filter.query());
        SongCounter counter = new SongCounter();
        for (CatalogAlbum album : albums) {
            monitor.stopIfCancelled();
            counter.add(album.summary().date(), library.tracks(album));
        }
        return new Songs(sorting.sort(counter.songs(), SongSubject::new), albums);
    }

    /** Returns the artists with an album that matches, and those without albums that match by themselves. */
    public List<Artist> artists() {
        Set<String> matching = new HashSet<>();
        candidates(filter.query())
                .forEach(album -> matching.add(library.owner(album).key()));
        ArtistTotals totals = new ArtistTotals(library);
        List<Row> within = filter.within();
        List<Artist> found = library.artists().all().stream()
                .filter(artist -> totals.of(artist).albums() > 0
                        ? matching.contains(artist.key())
                        : filter.listed() == null
                                && filter.query().matches(new ArtistSubject(artist, totals))
                                && (within == null || within.contains(new Row.OfArtist(artist))))
                .toList();
        return sorting.sort(found, artist -> new ArtistSubject(artist, totals));
    }

    /** Returns, for an option asked for by name alone, how many more albums have that name as their source. */
    public Map<String, Integer> missedAsSource() {
        Map<String, Integer> missed = new LinkedHashMap<>();
        for (String name : filter.query().requiredOptions()) {
            for (CatalogAlbum album : filter.isConfined()
                    ? candidates(Query.ALL)
                    : library.catalog().albums()) {
                if (isMissedAsSource(album, name)) {
                    missed.merge(name, 1, Integer::sum);
                }
            }
        }
        return missed;
    }

    private boolean isMissedAsSource(CatalogAlbum album, String option) {
        return option.equalsIgnoreCase(album.summary().options().values().get("SRC"))
                && !filter.query().matches(new AlbumSubject(library, album))
                && filter.query().matches(new AlbumSubject(library, album).with(option));
    }

    private List<CatalogAlbum> candidates(Query query) {
        List<CatalogAlbum> albums = inSelection(query);
        Set<Long> listed = filter.listed();
        return listed == null
                ? albums
                : albums.stream().filter(album -> listed.contains(album.id())).toList();
    }

    private List<CatalogAlbum> inSelection(Query query) {
        if (filter.within() == null) {
            return library.albums(query);
        }
        return Selection.albumsOf(filter.within(), library).stream()
                .filter(album -> query.matches(new AlbumSubject(library, album)))
                .toList();
    }

    private Set<List<Long>> selectedTracks() {
        Set<List<Long>> selected = new HashSet<>();
        for (Row row : requireNonNullElse(filter.within(), List.<Row>of())) {
            if (row instanceof Row.OfTrack track) {
                selected.add(identity(track));
            }
        }
        return selected;
    }

    private static List<Long> identity(Row.OfTrack row) {
        return List.of(row.album().id(), (long) row.index());
    }

    private Subject subject(AlbumSubject album, Row.OfTrack row) {
        return new TrackSubject(album, library.tracks(row.album()).get(row.index()), row.index());
    }
}
