package musiclist.work.importing;

import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.folder.outside.OutsideFolder;
import org.jspecify.annotations.Nullable;

/** What an import needs from verify, from dupes and from the user. */
public interface ShowExaminer {
    /**
     * What verify found.
     *
     * @param files a result for each file of the album, by its key
     * @param beside the results for the files outside any album that a checksum file above it names
     */
    record Verified(List<FileCheck> files, List<FileCheck> beside) {}

    /**
     * What the catalog has of an album.
     *
     * @param copies the albums that have all of its audio
     * @param parts the albums that have some of its audio files
     * @param audio a key for each audio file, which is equal for files with the same audio
     * @param distinctive whether equal keys show the same recording, whatever it is called
     */
    record Compared(
            List<CatalogAlbum> copies,
            List<CatalogAlbum> parts,
            List<CatalogAlbum> otherSources,
            List<Long> audio,
            boolean distinctive) {}

    Verified verify(OutsideFolder folder, CatalogAlbum album, Monitor monitor);

    /** Takes the artist whom the album is by, or null for the one that it names. */
    Compared compare(OutsideFolder folder, CatalogAlbum album, @Nullable String artist);

    /** Asks whom the show at a raw path is by. Returns null if there is no answer. */
    @Nullable
    String askArtist(String path);
}
