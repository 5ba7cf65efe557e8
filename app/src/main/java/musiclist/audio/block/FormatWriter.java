package musiclist.audio.block;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.base.files.AtomicFile.Content;

/** A file taken apart. Bytes that it does not understand are kept, or else the file is refused. */
public interface FormatWriter {
    /** Returns the tag blocks that can be changed. The first takes any name, and is empty if the file has none yet. */
    List<EditableBlock> blocks();

    /** Returns the file with these blocks in the place of its own. Whatever forbids that is refused at once. */
    Content with(List<EditableBlock> blocks) throws IOException;

    /** Returns all but the blocks' items, in parts that are named for a message and that no change of tags may alter. */
    Map<String, Content> rest();

    /** Refuses a file whose structure leaves doubt about where its audio ends. */
    void requireSound() throws IOException;

    /** Returns the kinds of those blocks that stand around the audio, beside the first. */
    default List<String> outerKinds() {
        return List.of();
    }
}
