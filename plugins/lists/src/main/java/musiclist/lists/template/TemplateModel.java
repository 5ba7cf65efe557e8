package musiclist.lists.template;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.MusicList;
import musiclist.api.Track;
import musiclist.columns.CellValue;
import musiclist.columns.LineText;
import musiclist.columns.ListColumn;
import musiclist.columns.VenueAndCity;
import musiclist.columns.Wording;
import org.jspecify.annotations.Nullable;

/** The values that a template reads: maps, sequences and one-line texts, of which an unknown one is empty. */
final class TemplateModel {
    /** Gives any option by its name. One that is switched off in words is empty, so that its section is skipped. */
    record OptionsOf(Album album) {
        String get(String name) {
            String cell = ListColumn.option(name.toUpperCase(Locale.ROOT)).cell(album);
            return cell.equals("no") ? "" : cell;
        }
    }

    private final MusicList list;
    private final Function<Artist, List<String>> seeAlso;

    TemplateModel(MusicList list) {
        this.list = list;
        this.seeAlso = Wording.seeAlso(list);
    }

    Map<String, Object> top() {
        MusicList.Totals totals = list.totals();
        return Map.of(
                "title", text(list.title()),
                "artists", sequence(() -> new ArtistGroups(list.albums().iterator()), this::artist),
                "albums", sequence(list.albums(), TemplateModel::album),
                "totals",
                        Map.of(
                                "artists", Integer.toString(list.artists().size()),
                                "albums", Integer.toString(totals.albums()),
                                "tracks", Long.toString(totals.tracks()),
                                "length", Wording.length(totals.seconds()),
                                "text", Wording.totals(list)));
    }

    private Map<String, Object> artist(List<Album> albums) {
        Artist artist = albums.get(0).owner();
        return Map.of(
                "name", text(artist.name()),
                "country", text(artist.country()),
                "notes", LineText.lines(artist.notes()),
                "seeAlso", seeAlso.apply(artist),
                "albums", sequence(albums, TemplateModel::album));
    }

    private static Map<String, Object> album(Album album) {
        Map<String, Object> names = new HashMap<>();
        ListColumn.ALL.forEach(column -> names.put(column.name(), column.cell(album)));
        names.put("place", VenueAndCity.beyondTitle(album));
        names.put("trackCount", ListColumn.TRACKS.cell(album));
        names.put("seconds", seconds(album.seconds()));
        names.put("option", new OptionsOf(album));
        names.put("notes", LineText.lines(album.notes()));
        names.put("tracks", sequence(album.tracks(), track -> track(album, track)));
        return names;
    }

    private static Map<String, Object> track(Album album, Track track) {
        return Map.of(
                "disc", CellValue.count(track.disc()).text(),
                "number", CellValue.count(track.trackNumber()).text(),
                "title", text(track.title()),
                "artist", text(requireNonNullElse(track.artist(), album.artist())),
                "ownArtist", Wording.ownArtist(album, track),
                "album", text(album.title()),
                "length", Wording.length(track.seconds()),
                "seconds", seconds(track.seconds()));
    }

    private static String text(@Nullable String text) {
        return CellValue.text(text).text();
    }

    private static String seconds(@Nullable Double seconds) {
        return seconds == null ? "" : Long.toString(Math.round(seconds));
    }

    /** Makes each item's names as the template reaches it, and adds {@code first} and {@code last}. */
    private static <T> Iterable<Object> sequence(Iterable<T> items, Function<T, Map<String, Object>> names) {
        return () -> new Iterator<>() {
            private final Iterator<T> rest = items.iterator();
            private boolean first = true;

            @Override
            public boolean hasNext() {
                return rest.hasNext();
            }

            @Override
            public Object next() {
                Map<String, Object> item = new HashMap<>(names.apply(rest.next()));
                item.put("first", first);
                item.put("last", !rest.hasNext());
                first = false;
                return item;
            }
        };
    }
}
