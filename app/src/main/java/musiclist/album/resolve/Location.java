package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Where an album lies in its root. All paths are raw.
 *
 * @param place the path of its folder or file below the root; empty for the root itself
 * @param artistFolder the path of its artist's folder below the root; null if it lies in none
 * @param key its path below the artist's folder, else its own name; {@link #LOOSE} for loose tracks
 */
public record Location(String place, Kind kind, @Nullable String artistFolder, String key) {
    /** The key of the audio files that lie beside an artist's or a root's albums. */
    public static final String LOOSE = ".";

    /** Which files at the place belong to the album. The order is part of the catalog's format. */
    public enum Kind {
        /** A folder with its discs and side folders. */
        FOLDER,
        /** The files directly in a folder whose subfolders may be albums of their own. */
        TOP_FILES,
        /** An archive or a video. */
        FILE
    }

    public boolean isLoose() {
        return key.equals(LOOSE);
    }

    /** Returns the folder that the keys of its files start from. */
    public String folder() {
        return kind == Kind.FILE ? FileNames.parentOf(place) : place;
    }

    /** Returns the folders around it from the outermost inwards, without the root. */
    public List<String> outerPlaces() {
        List<String> places = new ArrayList<>();
        for (int end = place.indexOf('/'); end >= 0; end = place.indexOf('/', end + 1)) {
            places.add(place.substring(0, end));
        }
        return places;
    }

    /** Returns whether one of the {@link #outerPlaces} is part of the key. */
    public boolean isInKey(String outerPlace) {
        return !isLoose() && outerPlace.length() > place.length() - key.length();
    }
}
