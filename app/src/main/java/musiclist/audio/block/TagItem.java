package musiclist.audio.block;

import java.util.List;
import musiclist.api.Tag;
import org.jspecify.annotations.Nullable;

/**
 * One comment, frame, atom or picture of a tag block.
 *
 * @param id what its format calls it
 * @param name its name as a Vorbis comment; empty if it holds no text
 * @param language that of an ID3 comment or lyrics; otherwise empty
 * @param raw the bytes that are written back if it stays
 */
public record TagItem(
        String id, String name, List<Tag> values, @Nullable Picture picture, String language, Bytes raw) {
    public static TagItem opaque(String id, Bytes raw) {
        return new TagItem(id, "", List.of(), null, "", raw);
    }

    public static TagItem ofPicture(String id, Picture picture, Bytes raw) {
        return new TagItem(id, "", List.of(), picture, "", raw);
    }

    public static TagItem ofText(String id, String name, List<Tag> values, Bytes raw) {
        return new TagItem(
                id,
                name,
                values.stream()
                        .map(tag -> new Tag(name, tag.value(), tag.legacy()))
                        .toList(),
                null,
                "",
                raw);
    }

    public TagItem inLanguage(String code) {
        return new TagItem(id, name, values, picture, code, raw);
    }

    public boolean isFreeForm() {
        return id.equals("TXXX") || id.equals("TXX") || id.equals("----");
    }
}
