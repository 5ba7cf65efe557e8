package musiclist.work.copy.convert;

import java.nio.file.Path;
import musiclist.album.resolve.AudioFile;
import org.jspecify.annotations.Nullable;

/**
 * An audio file and the format to convert it to.
 *
 * @param folderCover the cover to embed if the file has no picture
 */
public record ConversionSource(
        Path file,
        AudioFile audio,
        OutputFormat format,
        @Nullable Path folderCover) {}
