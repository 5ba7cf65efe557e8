package musiclist.audio.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Tag;
import org.jspecify.annotations.Nullable;

/** What the readers gather only for a file that is examined in full. A scan skips it. */
public final class InspectionData {
    /** By identity, because the tags of two pictures may be equal. */
    private final IdentityHashMap<Tag, Long> binarySizes = new IdentityHashMap<>();

    private final List<MetadataBlock> flacBlocks = new ArrayList<>();
    private @Nullable String vendor;

    /** Returns a tag that stands for a picture or other binary item, and may describe it. */
    public Tag binary(String name, String description, long bytes) {
        Tag tag = new Tag(name, description, false);
        binarySizes.put(tag, bytes);
        return tag;
    }

    public Map<Tag, Long> binarySizes() {
        return binarySizes;
    }

    public void vendor(String name) {
        vendor = name;
    }

    public @Nullable String vendor() {
        return vendor;
    }

    public List<MetadataBlock> flacBlocks() {
        return flacBlocks;
    }
}
