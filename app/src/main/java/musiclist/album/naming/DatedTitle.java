package musiclist.album.naming;

import musiclist.base.dates.Dates;
import org.jspecify.annotations.Nullable;

/** A name split into its date and what is left, which may be empty. */
record DatedTitle(@Nullable String date, String title) {
    /** Reads {@code date, title}, or returns null. */
    static @Nullable DatedTitle beforeComma(String name) {
        int comma = name.indexOf(',');
        if (comma < 0) {
            return null;
        }
        String date = name.substring(0, comma).stripTrailing();
        String title = name.substring(comma + 1).strip();
        if (Dates.startsLikeYear(name) || name.startsWith("0000")) {
            return date.indexOf(' ') >= 0 && DateForms.runsIntoTitle(date) ? null : new DatedTitle(date, title);
        }
        // "May 8, 1977, Old Mill" has a comma within its date.
        return Dates.isDate(date) && !Dates.startsLikeYear(title)
                ? new DatedTitle(Dates.dayOrAsTyped(date), title)
                : null;
    }
}
