package musiclist.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An artist's folder.
 *
 * @param key the folder's name
 * @param altKey a second name by which others may refer to this artist
 * @param name the name to show
 * @param country the country, as the owner typed it
 * @param notes the owner's notes
 * @param seeAlso the keys of related artists; in a {@link MusicList}, only of those that are in the list
 */
public record Artist(
        String key,
        @Nullable String altKey,
        String name,
        @Nullable String country,
        List<String> notes,
        List<String> seeAlso) {
    /** Copies the lists. */
    public Artist {
        notes = List.copyOf(notes);
        seeAlso = List.copyOf(seeAlso);
    }
}
