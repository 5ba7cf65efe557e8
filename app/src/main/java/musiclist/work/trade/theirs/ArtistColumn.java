package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives each row its artist, also where a list names the artist only in a heading or in the first row. */
final class ArtistColumn {
    private static final Pattern DITTO = Pattern.compile("(?i)[-\\s]*+(?:\"|''?|〃|”|ditto|dito)[-\\s]*+");

    private final String fallback;
    private String current = "";
    private boolean underHeading;

    /** Whether the list names an artist again in the next row, so that a blank there does not mean "the same". */
    private boolean repeats;

    ArtistColumn(@Nullable String fallback) {
        this.fallback = requireNonNullElse(fallback, "");
    }

    void heading(String artist) {
        current = artist;
        underHeading = true;
    }

    boolean isUnderHeading() {
        return underHeading;
    }

    /** Returns the artist of the next row, given its own cell, or an empty text. */
    String next(String cell) {
        if (cell.isEmpty()) {
            return underHeading || !(repeats || current.isEmpty()) ? current : fallback;
        }
        if (!DITTO.matcher(cell).matches() && !(underHeading && cell.equalsIgnoreCase(current))) {
            repeats |= cell.equals(current);
            underHeading = false;
            current = cell;
        }
        return current;
    }
}
