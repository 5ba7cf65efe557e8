package musiclist.audio.rewrite;

import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.Picture;
import musiclist.audio.names.TagNames;

/**
 * The tags and pictures of one file, in a form that suits every format.
 *
 * @param tags one for each value, in Unicode and by its standard name. A track's or disc's total is apart from its
 *     number. An ID3 comment or lyrics may be named like COMMENT:description, or with its language like LYRICS::deu.
 * @param unread what this set lacks of the tag blocks that ml can edit, each in a few words for a warning
 */
public record TagSet(List<Tag> tags, List<Picture> pictures, List<String> unread) {

    public TagSet {
        tags = List.copyOf(tags);
        pictures = List.copyOf(pictures);
        unread = List.copyOf(unread);
    }

    public TagSet(List<Tag> tags, List<Picture> pictures) {
        this(tags, pictures, List.of());
    }

    /** Returns the values of a standard name. */
    public List<String> values(String name) {
        return tags.stream()
                .filter(tag -> TagNames.own(tag.name()).equals(name))
                .map(Tag::value)
                .toList();
    }
}
