package musiclist.naming;

import musiclist.dates.Dates;
import org.jspecify.annotations.Nullable;

/** A name split into its date and what is left, which may be empty. */
record DatedTitle(@Nullable String date, String title) {
    /** Reads {@code date, title}, or returns null. */
    static @Nullable DatedTitle beforeComma(String name) {
        int comma = name.indexOf(',');
        if (comma < 0 || !(Dates.startsLikeYear(name) || name.startsWith("0000"))) {
            return null;
        }
        String date = name.substring(0, comma).stripTrailing();
        if (date.indexOf(' ') >= 0 && DateForms.runsIntoTitle(date)) {
            return null;
        }
        return new DatedTitle(date, name.substring(comma + 1).strip());
    }
}
