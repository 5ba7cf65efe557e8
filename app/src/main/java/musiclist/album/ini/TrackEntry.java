package musiclist.album.ini;

import musiclist.base.text.Lengths;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** An entry of {@code album.tracks[]}: {@code Title}, {@code Title (1:23)} or {@code 1. Title (1:23)}. */
public record TrackEntry(
        @Nullable Integer number, String title, @Nullable Double seconds) {
    /** Reads an entry. The title is empty where only a number and a length are given. */
    public static TrackEntry parse(String entry) {
        String text = entry.strip();
        int open = text.endsWith(")") ? text.lastIndexOf('(') : -1;
        Double seconds = open < 0 ? null : Lengths.parse(text.substring(open + 1, text.length() - 1));
        if (seconds != null) {
            text = text.substring(0, open).stripTrailing();
        }
        int digits = Texts.digitsEnd(text, 0);
        char next = Texts.charAt(text, digits + 1);
        // "99 Balloons", "2.5 Miles" and "1..." are titles.
        if (digits == 0
                || digits > 3
                || ".)".indexOf(Texts.charAt(text, digits)) < 0
                || Texts.isDigit(next)
                || next == '.') {
            return new TrackEntry(null, text, seconds);
        }
        return new TrackEntry(
                Integer.parseInt(text, 0, digits, 10),
                text.substring(digits + 1).strip(),
                seconds);
    }
}
