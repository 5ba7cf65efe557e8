package musiclist.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.MusicList;
import musiclist.columns.LineText;
import musiclist.columns.Wording;

/** The parts of a text, Markdown or BBCode list, in reading order. Each format implements how they look. */
interface Outline {
    void title(String title) throws IOException;

    /** Starts an artist's albums. Texts are on one line each, and the remarks are the notes and the see-also. */
    void artist(String heading, List<String> remarks) throws IOException;

    /** Takes the number, title and length of each track to show. */
    void album(Album album, List<List<String>> tracks) throws IOException;

    void totals(String totals) throws IOException;

    /** Writes a list to an outline in one pass. */
    static void write(MusicList list, Outline outline) throws IOException {
        Function<Artist, List<String>> seeAlso = Wording.seeAlso(list);
        String title = LineText.oneLine(list.title());
        if (!title.isEmpty()) {
            outline.title(title);
        }
        Artist current = null;
        for (Album album : list.albums()) {
            if (list.groupedByArtist() && !album.owner().equals(current)) {
                current = album.owner();
                List<String> remarks = new ArrayList<>(LineText.lines(current.notes()));
                if (!current.seeAlso().isEmpty()) {
                    remarks.add("See also: " + String.join(", ", seeAlso.apply(current)));
                }
                outline.artist(Wording.heading(current), remarks);
            }
            outline.album(album, list.showTracks() ? Wording.tracks(album) : List.of());
        }
        outline.totals(Wording.totals(list));
    }
}
