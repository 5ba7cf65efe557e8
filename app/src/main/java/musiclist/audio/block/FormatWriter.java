package musiclist.audio.block;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.base.files.AtomicFile.Content;

/** Writes one file with other tags. It keeps the bytes that it does not understand, or else refuses the file. */
public interface FormatWriter {
    /** Returns the tag blocks that can be changed. The first takes any name, and is empty if the file has none yet. */
    List<EditableBlock> blocks();

    /** Returns the file with these blocks in the place of its own. A refusal is thrown here, before any writing. */
    Content with(List<EditableBlock> blocks) throws IOException;

    /** Returns all but the blocks' items, in parts that are named for a message and that no change of tags may alter. */
    Map<String, Content> rest();

    /** Refuses a file whose structure leaves doubt about where its audio ends. */
    void requireIntact() throws IOException;

    /** Returns the kinds of the further blocks that stand before or behind the audio. */
    default List<String> outerKinds() {
        return List.of();
    }
}
