package musiclist.audio;

import java.util.List;
import java.util.Map;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.MetadataBlock;
import org.jspecify.annotations.Nullable;

/**
 * All that one file holds beside its audio.
 *
 * @param blocks the tags as the file has them. A picture or other binary item is a tag whose value describes it.
 * @param binarySizes the size of each binary item, by the identity of its tag
 * @param vendor the encoder that a Vorbis comment block names
 * @param flacBlocks the metadata blocks of a FLAC file
 */
public record FileDetails(
        @Nullable StreamInfo stream,
        List<TagBlock> blocks,
        Map<Tag, Long> binarySizes,
        @Nullable String vendor,
        List<MetadataBlock> flacBlocks,
        @Nullable String problem) {}
