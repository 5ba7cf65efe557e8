package musiclist.lists;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.MusicList;

/**
 * One thing that a list says about each album.
 *
 * @param numeric whether its cells line up on the right
 */
record Column(boolean numeric, Function<Album, String> value) {
    static final Column DATE = new Column(false, album -> requireNonNullElse(album.date(), ""));
    static final Column ARTIST = new Column(false, Album::artist);
    static final Column TITLE = new Column(false, Album::title);
    static final Column LENGTH = new Column(true, album -> Wording.length(album.seconds()));
    static final Column FORMAT = new Column(false, album -> String.join("/", album.formats()));
    static final Column OPTIONS = new Column(false, Wording::options);

    /** The title below an artist's heading, with the performer where that is someone else. */
    static final Column CREDITED_TITLE = new Column(false, Wording::creditedTitle);

    /** Returns the usual columns of a list. */
    static List<Column> of(MusicList list) {
        return list.groupedByArtist()
                ? List.of(DATE, CREDITED_TITLE, LENGTH, FORMAT, OPTIONS)
                : List.of(DATE, ARTIST, TITLE, LENGTH, FORMAT, OPTIONS);
    }

    String cell(Album album) {
        return Cells.oneLine(value.apply(album));
    }
}
