package musiclist.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An artist under whom albums are filed.
 *
 * @param key the name of the artist's folder, or the artist's name where there is no folder
 * @param altKey a second name by which others may refer to this artist
 * @param name the name to show
 * @param country the country, as the owner typed it
 * @param notes the owner's notes
 * @param seeAlso the keys of related artists; in a {@link MusicList}, only of those that are in the list
 * @param sortName the name by which the artist is ordered, such as {@code Night Trams, The}, where one is given; since
 *     1.1.0
 */
public record Artist(
        String key,
        @Nullable String altKey,
        String name,
        @Nullable String country,
        List<String> notes,
        List<String> seeAlso,
        @Nullable String sortName) {
    /** Copies the lists. */
    public Artist {
        notes = List.copyOf(notes);
        seeAlso = List.copyOf(seeAlso);
    }

    /** Makes an artist with no sort name. */
    public Artist(
            String key,
            @Nullable String altKey,
            String name,
            @Nullable String country,
            List<String> notes,
            List<String> seeAlso) {
        this(key, altKey, name, country, notes, seeAlso, null);
    }
}
