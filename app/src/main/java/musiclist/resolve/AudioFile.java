package musiclist.resolve;

import java.util.List;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one audio file.
 *
 * @param key its raw path below the album
 * @param tags the tags that the catalog uses, by their canonical names, with legacy text still unrepaired
 * @param cover whether it holds a picture
 */
public record AudioFile(
        String key,
        Stamp stamp,
        @Nullable StreamInfo stream,
        List<Tag> tags,
        boolean cover,
        @Nullable String problem) {
    @Nullable
    Double seconds() {
        return stream == null || stream.seconds() <= 0 ? null : stream.seconds();
    }
}
