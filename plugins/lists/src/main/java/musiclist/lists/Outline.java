package musiclist.lists;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.MusicList;

/** The parts of a list for people, in reading order. A format says only how each part looks. */
interface Outline {
    void title(String title) throws IOException;

    /** Starts an artist's albums. Texts are on one line each, and see-also holds the other artists' headings. */
    void artist(String heading, List<String> notes, List<String> seeAlso) throws IOException;

    void album(Album album) throws IOException;

    void totals(String totals) throws IOException;

    /** Goes through a list once. */
    static void write(MusicList list, Outline outline) throws IOException {
        Map<String, String> headings = new HashMap<>();
        list.artists().forEach(artist -> headings.put(artist.key(), Wording.heading(artist)));
        outline.title(Cells.oneLine(list.title()));
        Artist current = null;
        for (Album album : list.albums()) {
            if (list.groupedByArtist() && !album.owner().equals(current)) {
                current = album.owner();
                Stream<String> seeAlso = current.seeAlso().stream().map(key -> headings.getOrDefault(key, key));
                outline.artist(
                        Cells.oneLine(Wording.heading(current)), lines(current.notes().stream()), lines(seeAlso));
            }
            outline.album(album);
        }
        outline.totals(Wording.totals(list));
    }

    /** Returns each text on one line, without the empty ones. */
    static List<String> lines(Stream<String> texts) {
        return texts.map(Cells::oneLine).filter(line -> !line.isEmpty()).toList();
    }
}
