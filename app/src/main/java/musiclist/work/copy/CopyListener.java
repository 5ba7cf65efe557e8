package musiclist.work.copy;

import java.nio.file.Path;
import java.util.List;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;

/** Receives the results of a copy, on the thread that started it. */
public interface CopyListener {
    /** An album that --trade leaves out. */
    void withheld(CatalogAlbum album);

    /** An album for which --fit has no room. */
    void leftOut(CatalogAlbum album, Path folder, long bytes);

    /** The files that would take each other's name. Nothing is copied after this. */
    void collided(List<CopyResult> files);

    /** An album that is not yet there, and lies on a disk that is offline. */
    void offline(CatalogAlbum album, Disk disk, List<CopyResult> files);

    /** An album that is finished, or as far as it got. */
    void albumFinished(CatalogAlbum album, List<CopyResult> files);
}
