package musiclist.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import musiclist.api.Tag;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** Collects a file's text tags beyond the basic ones, each under one name whatever the format. */
final class OtherTags {
    private static final int MOST_TAGS = 40;
    private static final int LONGEST_NAME = 64;
    private static final int LONGEST_VALUE = 500;

    private static final Map<String, String> NAMES_BY_ID = TagNames.namesById();

    /** These describe the album, so they are kept however many other tags come before them. */
    private static final Set<String> ALWAYS_KEPT = Set.of(
            "COMPILATION", "ARTISTSORT", "ALBUMARTISTSORT", "VENUE", "CITY", "LOCATION", "LINEAGE", "SOURCE", "TAPER");

    private final List<Tag> tags = new ArrayList<>();
    private int blockStart;

    /** Returns the standard name in capitals for a reader's name, or null for one that cannot be kept. */
    static @Nullable String standardName(String id) {
        String name = NAMES_BY_ID.getOrDefault(id, withoutFrameId(id)).strip().toUpperCase(Locale.ROOT);
        return switch (name) {
            case "TAPED BY", "TAPEDBY", "TAPED_BY", "RECORDED BY", "RECORDEDBY", "RECORDED_BY" -> "TAPER";
            case "TCMP", "WM/ISCOMPILATION" -> "COMPILATION"; // ffmpeg writes TXXX:TCMP.
            case "©SWR" -> "ENCODER";
            default -> name.isEmpty() || name.length() > LONGEST_NAME || !isText(name) ? null : name;
        };
    }

    /** ID3 frames with a description are named like TXXX:VENUE and COMM:description:eng. */
    private static String withoutFrameId(String id) {
        int colon = id.indexOf(':');
        if (colon < 0) {
            return id;
        }
        if (id.startsWith("TXXX:")) {
            return id.substring(colon + 1);
        }
        // iTunes stores its measurements as comments, with descriptions such as iTunNORM.
        return id.startsWith("iTun", colon + 1)
                ? id.substring(colon + 1).split(":", 2)[0]
                : NAMES_BY_ID.getOrDefault(id.substring(0, colon), id);
    }

    /** The values of a name are joined within one block. A later block adds only new names. */
    void startBlock() {
        blockStart = tags.size();
    }

    void add(String name, Tag tag) {
        String value = shortened(tag.value()).trim();
        if (value.isEmpty() || !isText(value)) {
            return;
        }
        Tag next = new Tag(name, value, tag.legacy() && !TagText.isAscii(value));
        for (int at = 0; at < tags.size(); at++) {
            if (tags.get(at).name().equals(name)) {
                if (at >= blockStart) {
                    Tag joined = CanonicalTags.join(tags.get(at), next);
                    tags.set(at, new Tag(name, shortened(joined.value()), joined.legacy()));
                }
                return;
            }
        }
        if (tags.size() < MOST_TAGS || ALWAYS_KEPT.contains(name)) {
            tags.add(next);
        }
    }

    List<Tag> tags() {
        return tags;
    }

    private static String shortened(String value) {
        if (value.length() <= LONGEST_VALUE) {
            return value;
        }
        return value.substring(0, LONGEST_VALUE - (Character.isLowSurrogate(value.charAt(LONGEST_VALUE)) ? 1 : 0));
    }

    private static boolean isText(String value) {
        for (int at = 0; at < value.length(); at++) {
            if (value.charAt(at) < ' ' && !Character.isWhitespace(value.charAt(at))) {
                return false;
            }
        }
        return true;
    }
}
