package musiclist.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The text values of one tag structure in a file.
 *
 * @param kind the structure's usual name: {@code ID3v2.3}, {@code APEv2}, {@code Vorbis comment}
 * @param tags the values in the file's order. ml knows the names of Vorbis comments, APE, ID3, RIFF and MP4, in any
 *     case; a format with names of its own should give those of Vorbis comments.
 * @param cover whether the block holds a picture
 */
public record TagBlock(String kind, List<Tag> tags, boolean cover) {
    /** Copies the list of tags. */
    public TagBlock {
        requireNonNull(kind, "the block has no kind");
        tags = List.copyOf(tags);
    }
}
