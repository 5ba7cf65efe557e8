package musiclist.scan.walk;

import java.util.List;
import java.util.Set;
import musiclist.report.Problem;

/**
 * What is in a root. All paths are raw and below the root.
 *
 * @param unlisted the folders that could not be listed, below which the catalog keeps what it knows
 */
public record Walk(
        List<FoundArtist> artists,
        List<FoundAlbum> albums,
        Set<String> unlisted,
        List<Problem> problems,
        List<Skip> skips) {

    /** Returns whether the walk could not tell if a folder is still there. */
    public boolean unseen(String place) {
        for (int end = place.length(); end > 0 && !unlisted.isEmpty(); end = place.lastIndexOf('/', end - 1)) {
            if (unlisted.contains(place.substring(0, end))) {
                return true;
            }
        }
        return unlisted.contains("");
    }
}
