package musiclist.work.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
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

    /** Keeps the files that the request covers, and those that a checksum file names which it covers. */
    VerifyPlan limitedTo(VerifyRequest request, Path folder) {
        Predicate<String> covered =
                key -> request.covers(key.startsWith("/") ? FileNames.pathOf(key) : FileNames.resolve(folder, key));
        return new VerifyPlan(
                album,
                reach,
                items.stream()
                        .filter(item -> covered.test(item.key())
                                || Stream.concat(item.checksums().stream(), item.candidates().stream())
                                        .anyMatch(line -> covered.test(line.sheet())))
                        .toList(),
                knownResults.stream().filter(check -> covered.test(check.key())).toList(),
                unplaced.stream()
                        .filter(line -> covered.test(line.sheet()) || covered.test(line.named()))
                        .toList(),
                sheets);
    }
}
