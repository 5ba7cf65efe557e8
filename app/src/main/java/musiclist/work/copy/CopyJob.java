package musiclist.work.copy;

import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.AudioFile;
import org.jspecify.annotations.Nullable;

/**
 * One source file, and the files to make of it.
 *
 * @param audio null for a side file
 * @param format null where it is copied as it is
 * @param picture the cover for conversions of a source that holds none
 * @param fault why it must not be opened
 */
record CopyJob(
        Path source,
        @Nullable AudioFile audio,
        List<OutputFile> items,
        @Nullable OutputFormat format,
        @Nullable Path picture,
        @Nullable String fault) {
    static CopyJob copy(Path source, @Nullable AudioFile audio, OutputFile item, @Nullable String fault) {
        return new CopyJob(source, audio, List.of(item), null, null, fault);
    }

    CopyResult delivery(OutputFile item, CopyResult.Status status, @Nullable String detail) {
        return new CopyResult(source, item.target(), status, item.bytes(), detail);
    }

    List<CopyResult> all(CopyResult.Status status, @Nullable String detail) {
        return items.stream().map(item -> delivery(item, status, detail)).toList();
    }
}
