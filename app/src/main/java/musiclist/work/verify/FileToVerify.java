package musiclist.work.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.AudioFile;
import musiclist.catalog.FileCheck;
import musiclist.catalog.KnownAudio;
import musiclist.folder.checksums.ExpectedChecksum;
import org.jspecify.annotations.Nullable;

/**
 * One file to examine.
 *
 * @param key its raw path below the album
 * @param fault why it must not be opened
 * @param scanned what the last scan read from it
 * @param earlier what verify last found in it, even if that is outdated
 * @param candidates lines whose names fit no file, and that may be about this one
 * @param linesByHash the lines about all files of the album
 */
record FileToVerify(
        String key,
        Path path,
        boolean audio,
        @Nullable String fault,
        @Nullable AudioFile scanned,
        @Nullable FileCheck earlier,
        List<ExpectedChecksum> checksums,
        List<ExpectedChecksum> candidates,
        Map<String, List<ExpectedChecksum>> linesByHash) {
    @Nullable
    KnownAudio expectedAudio() {
        return earlier != null && earlier.audio() != null ? earlier.audio() : KnownAudio.scanned(scanned);
    }
}
