package musiclist.audio.mp4;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** The tags of QuickTime and 3GPP, which are boxes of their own and no items of a list. */
final class UserData {
    private static final Set<String> TEXTS_OF_3GPP = Set.of("titl", "perf", "auth", "albm", "gnre", "dscp", "cprt");
    private static final int LONGEST = 4 + 0xFFFF;

    private UserData() {}

    static boolean isTag(String type) {
        return type.startsWith("©") || type.equals("yrrc") || TEXTS_OF_3GPP.contains(type);
    }

    /** Adds the box's value, if it is such a tag. */
    static void read(AudioSource source, Box box, List<Tag> tags, Findings found) throws IOException {
        String name = box.type();
        if (!isTag(name) || box.size() <= 4 || !found.admits(name, Math.min(box.size(), LONGEST))) {
            return;
        }
        ByteBuffer bytes = Ranges.upTo(source, box.body(), LONGEST, box.end());
        if (name.startsWith("©")) {
            int end = 4 + Ranges.u16(bytes, 0);
            if (end <= bytes.limit()) {
                tags.add(TagText.utf8(name, bytes, 4, end));
            }
        } else if (bytes.limit() >= 6) {
            tags.add(
                    name.equals("yrrc")
                            ? new Tag(name, Integer.toString(Ranges.u16(bytes, 4)), false)
                            : text(name, bytes));
        }
    }

    /** Version and language come first. The text ends at a zero, and is UTF-16 if it has that mark. */
    private static Tag text(String name, ByteBuffer bytes) {
        if (bytes.limit() >= 8 && Ranges.u16(bytes, 6) == 0xFEFF) {
            return new Tag(name, TagText.decode(bytes, 6, bytes.limit(), UTF_16).split("\0", 2)[0], false);
        }
        return TagText.utf8(name, bytes, 6, TagText.indexOf(bytes, 0, 6, bytes.limit()));
    }
}
