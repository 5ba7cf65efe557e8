package musiclist.work.verify;

import java.util.List;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.folder.checksums.ExpectedChecksum;

/**
 * What there is to examine in an album, as its folder is now.
 *
 * @param knownResults the results that need no file opened
 * @param unplaced the lines of checksum files whose names fit no file
 * @param sheets the keys of its checksum files
 */
record VerifyPlan(
        CatalogAlbum album,
        Reach reach,
        List<FileToVerify> items,
        List<FileCheck> knownResults,
        List<ExpectedChecksum> unplaced,
        List<String> sheets) {
    enum Reach {
        ONLINE,
        OFFLINE,
        /** Its folder was deleted or moved. */
        GONE,
        /** Its folder cannot be listed, or may lie on something that is not mounted. */
        UNKNOWN
    }
}
