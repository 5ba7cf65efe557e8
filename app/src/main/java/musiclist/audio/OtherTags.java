package musiclist.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Fact;
import musiclist.api.Tag;
import musiclist.audio.source.TagText;

/** Collects a file's text tags beyond the basic ones, each under one name whatever the format. */
final class OtherTags {
    private static final int MOST_TAGS = 40;
    private static final int LONGEST_NAME = 64;
    private static final int LONGEST_VALUE = 500;

    /** These describe the album, so they are kept however many other tags come before them. */
    private static final Set<String> ALWAYS_KEPT = Stream.concat(
                    Stream.of("COMPILATION", "ARTISTSORT", "ALBUMARTISTSORT", "LOCATION", "SOURCE"),
                    Stream.of(Fact.values()).map(Fact::name))
            .collect(Collectors.toUnmodifiableSet());

    private final List<Tag> tags = new ArrayList<>();
    private int blockStart;

    static boolean canKeep(String name) {
        return !name.isEmpty() && name.length() <= LONGEST_NAME && isText(name);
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
