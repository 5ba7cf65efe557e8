package musiclist.work.verify;

import java.nio.file.Path;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.ffmpeg.Ffmpeg;
import org.jspecify.annotations.Nullable;

/**
 * What to do with each file.
 *
 * @param verifies whether to verify it and keep the result
 * @param sums the kind of checksum to take of it, if any
 * @param jobs how many files are read at once
 * @param part the only file or subfolder to look at, or a checksum file for the files that it names; null for all
 */
public record VerifyRequest(
        boolean verifies,
        @Nullable ChecksumKind sums,
        @Nullable Ffmpeg ffmpeg,
        int jobs,
        @Nullable Path part) {
    public VerifyRequest(boolean verifies, @Nullable ChecksumKind sums, @Nullable Ffmpeg ffmpeg, int jobs) {
        this(verifies, sums, ffmpeg, jobs, null);
    }

    public VerifyRequest limitedTo(@Nullable Path other) {
        return new VerifyRequest(verifies, sums, ffmpeg, jobs, other);
    }

    boolean covers(Path file) {
        return part == null || file.normalize().startsWith(part);
    }
}
