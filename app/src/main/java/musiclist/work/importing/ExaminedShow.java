package musiclist.work.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import musiclist.album.naming.NameKeys;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a show in a download.
 *
 * @param artist null if it is not known
 * @param summary that of its main album
 * @param albums how many albums it is in the catalog, which is more than one if it has a folder of bonus tracks
 * @param bytes the size of all its audio or video
 * @param copies the catalog's albums that have all of its audio
 * @param parts the catalog's albums that have some of it
 * @param audio a key for each audio file, which is equal for files with the same audio
 * @param distinctive whether equal keys show the same recording, whatever it is called
 */
public record ExaminedShow(
        @Nullable String artist,
        AlbumSummary summary,
        int albums,
        long bytes,
        Intactness intactness,
        List<CatalogAlbum> copies,
        List<CatalogAlbum> parts,
        List<CatalogAlbum> otherSources,
        List<Long> audio,
        boolean distinctive) {
    /** Returns whether this show has all the audio of another. */
    boolean contains(ExaminedShow other) {
        boolean sameName = artist != null
                && other.artist != null
                && NameKeys.same(artist, other.artist)
                && Objects.equals(summary.date(), other.summary.date())
                && summary.title().equals(other.summary.title());
        List<Long> left = new ArrayList<>(audio);
        return (other.distinctive || sameName)
                && !other.audio.isEmpty()
                && other.audio.stream().allMatch(left::remove);
    }
}
