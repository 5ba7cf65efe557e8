package musiclist.work.verify;

import java.util.List;
import java.util.Map;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.folder.checksums.ExpectedChecksum;
import org.jspecify.annotations.Nullable;

/**
 * The result for one file.
 *
 * @param failed whether it could not be read
 * @param sum its checksum, where one was asked for
 * @param matchedByHash the lines that name no file, but have this file's hash
 * @param asWav by checksum file, whether its md5 of the .wav that this file was made from could be rebuilt
 */
record FileResult(
        FileCheck check,
        boolean failed,
        @Nullable FileChecksum sum,
        List<ExpectedChecksum> matchedByHash,
        Map<String, Boolean> asWav) {
    /**
     * An unusual WAV header can explain an md5 that cannot be rebuilt, but not if other files match the same checksum
     * file.
     */
    FileCheck checkAmong(List<FileResult> album) {
        return asWav.keySet().stream()
                .filter(sheet -> check.verdict() == Verdict.OK && !asWav.getOrDefault(sheet, true))
                .filter(sheet -> album.stream().anyMatch(other -> other.asWav.getOrDefault(sheet, false)))
                .findFirst()
                .map(sheet -> check.withVerdict(
                        Verdict.UNCHECKED,
                        "it is intact, but may be other audio: as a .wav it differs from " + sheet
                                + ", which other files match"))
                .orElse(check);
    }
}
