package musiclist.work.trade.theirs;

import java.nio.charset.Charset;
import musiclist.base.dates.DateOrder;
import musiclist.search.Library;
import musiclist.work.trade.theirs.lines.KnownArtists;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a list that it does not say itself.
 *
 * @param artist of the rows that name none
 */
public record ListHints(
        @Nullable DateOrder order,
        @Nullable Charset encoding,
        @Nullable String artist,
        KnownArtists known) {
    static final String HOW_TO_NAME_ARTIST =
            "If it is the list of one artist, add --artist NAME to compare, or write the name in a line above the first show";

    public ListHints(@Nullable DateOrder order, @Nullable Charset encoding, @Nullable String artist) {
        this(order, encoding, artist, new KnownArtists(null));
    }

    /** Adds the artists and etree prefixes of a catalog, by which lines of text are read more surely. */
    public ListHints knowing(Library library) {
        return new ListHints(order, encoding, artist, new KnownArtists(library));
    }
}
