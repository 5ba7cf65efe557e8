package musiclist.album.resolve;

import java.util.List;
import java.util.Set;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one audio file.
 *
 * @param key its raw path below the album
 * @param tags its text tags by their standard names, the basic ones first, with legacy text still unrepaired
 * @param cover whether it holds a picture
 */
public record AudioFile(
        String key,
        Stamp stamp,
        @Nullable StreamInfo stream,
        List<Tag> tags,
        boolean cover,
        @Nullable String problem) {
    private static final Set<String> BASIC_TAGS =
            Set.of("TITLE", "ARTIST", "ALBUM", "DATE", "TRACKNUMBER", "ALBUMARTIST", "DISCNUMBER", "GENRE", "CUESHEET");

    static boolean isBasic(Tag tag) {
        return BASIC_TAGS.contains(tag.name());
    }

    /** A file with only other tags, such as its encoder's name, counts as untagged. */
    static boolean hasBasic(List<Tag> tags) {
        return !tags.isEmpty() && isBasic(tags.get(0));
    }

    @Nullable
    Double seconds() {
        return stream == null || stream.seconds() <= 0 ? null : stream.seconds();
    }
}
