package musiclist.album.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Tag;

/** The text tags of an album's files as a search needs them, with legacy text repaired. */
public final class TextTags {
    private TextTags() {}

    /** Returns each file's tags by the file's key. */
    public static Map<String, List<Tag>> byFile(Layers layers) {
        Map<String, List<Tag>> byFile = new LinkedHashMap<>();
        List<FileTags> tags = FileTags.of(layers);
        for (int at = 0; at < tags.size(); at++) {
            byFile.put(layers.audio().get(at).key(), tags.get(at).all());
        }
        return byFile;
    }
}
