package musiclist.naming;

import org.jspecify.annotations.Nullable;

/** What an artist folder's name says: {@code Saga [NL]}. */
public record ArtistName(String name, @Nullable String country) {
    /** Splits off a trailing country. A name that is nothing but brackets is a name. */
    public static ArtistName parse(String folder) {
        String text = folder.strip();
        int open = text.lastIndexOf('[');
        if (open <= 0 || text.indexOf(']', open) != text.length() - 1) {
            return new ArtistName(text.isEmpty() ? folder : text, null);
        }
        String country = text.substring(open + 1, text.length() - 1).strip();
        return new ArtistName(text.substring(0, open).strip(), country.isEmpty() ? null : country);
    }
}
