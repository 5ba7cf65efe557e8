package musiclist.work.verify;

import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.ffmpeg.Ffmpeg;
import org.jspecify.annotations.Nullable;

/**
 * What to do with each file.
 *
 * @param verifies whether to verify it and keep the result
 * @param sums the kind of checksum to take of it, if any
 * @param jobs how many files are read at once
 */
public record VerifyRequest(
        boolean verifies,
        @Nullable ChecksumKind sums,
        @Nullable Ffmpeg ffmpeg,
        int jobs) {}
