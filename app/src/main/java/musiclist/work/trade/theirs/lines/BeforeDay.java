package musiclist.work.trade.theirs.lines;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import musiclist.album.naming.Towns;

/** What the lines of a list mostly have before their day. It settles whether Jim Hall is a person or a venue. */
enum BeforeDay {
    ARTIST,
    PLACE,
    UNSETTLED;

    private static final int FEWEST_PLACES = 3;

    /**
     * Takes the albums as they were read while it was unsettled.
     *
     * @param artistAbove whether a heading or the user may have named the artist of the first of them
     */
    static BeforeDay in(Map<ListLine, NamedAlbum> albums, boolean artistAbove, KnownArtists known) {
        Set<String> places = new HashSet<>();
        Set<String> artists = new HashSet<>();
        albums.forEach((line, album) -> {
            String name = album.artist();
            if (album.hasDay() && !name.isEmpty()) {
                boolean place = !known.has(name) && (LineWords.isPlace(name) || (artistAbove && Towns.isKnown(name)));
                (place ? places : artists).add(name);
            } else if (album.hasDay() && startsWithTitle(line, album)) {
                places.add(album.title());
            }
        });
        if (artists.size() > places.size()) {
            return ARTIST;
        }
        return artistAbove && places.size() >= FEWEST_PLACES && places.size() > artists.size() ? PLACE : UNSETTLED;
    }

    private static boolean startsWithTitle(ListLine line, NamedAlbum album) {
        String firstWord = album.title().split("[ ,]", 2)[0];
        return !firstWord.isEmpty() && LineWords.withoutNumber(line.content()).startsWith(firstWord);
    }
}
