package musiclist.work.trade.theirs.lines;

import java.util.List;
import java.util.Map;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Towns;

/**
 * What a line or a folder's name says by itself.
 *
 * @param artist empty if it names none
 * @param dates as they were written; several for "1991-02-08 &amp; 1991-02-10", and none for an undated album
 */
record NamedAlbum(
        String artist, List<String> dates, String title, Map<String, String> options, List<String> marks, Form form) {
    enum Form {
        /** It has a day, of which digits may be unknown. */
        DAY,
        /** An etree name whose prefix is not known, and stands in for the artist. */
        UNKNOWN_PREFIX,
        /** It has a year or a month, or else a format or a source. */
        RELEASE,
        /** A line of a setlist may look the same: "Name - Name", or "Name (1977-05-08)". */
        DOUBTFUL
    }

    boolean hasDay() {
        return form == Form.DAY || form == Form.UNKNOWN_PREFIX;
    }

    /** Returns its own artist, or else the given one. */
    String artistOr(String other) {
        return artist.isEmpty() || (form == Form.UNKNOWN_PREFIX && !other.isEmpty()) ? other : artist;
    }

    /** Takes the start of the title for the artist, as in "1977-05-08 - Glass Ferry - Old Mill". */
    NamedAlbum withArtistFromTitle() {
        String[] parts = title.split(" - |, ", 2);
        return new NamedAlbum(parts[0], dates, parts.length > 1 ? parts[1] : "", options, marks, form);
    }

    /** Returns whether it reads like "1977-05-08 - Name - Town Hall", where the name can only be an artist's. */
    boolean hasNameBeforePlace() {
        NamedAlbum split = withArtistFromTitle();
        return artist.isEmpty()
                && title.startsWith(split.artist() + " - ")
                && LineWords.mayBeArtist(split.artist())
                && !PlaceName.namesVenue(split.artist())
                && !Towns.isKnown(split.artist())
                && LineWords.isPlace(split.title());
    }

    List<LineEntry> entries(ListLine line, String performer) {
        List<String> titles = title.isEmpty() ? List.of() : List.of(title);
        return (dates.isEmpty() ? List.of("") : dates)
                .stream()
                        .map(date -> new LineEntry(line, performer, date, titles, options, marks, List.of()))
                        .toList();
    }
}
