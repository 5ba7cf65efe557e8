package musiclist.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * What a {@link TagReader} found in a file.
 *
 * @param stream the properties of the audio
 * @param blocks the tags; where two blocks hold the same name, the earlier one wins
 * @param cover whether the file holds a picture outside the blocks
 */
public record AudioContent(StreamInfo stream, List<TagBlock> blocks, boolean cover) {
    /** Copies the list of blocks. */
    public AudioContent {
        requireNonNull(stream, "stream");
        blocks = List.copyOf(blocks);
    }
}
