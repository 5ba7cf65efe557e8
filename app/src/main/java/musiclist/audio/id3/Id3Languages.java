package musiclist.audio.id3;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import musiclist.api.Tag;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.TagItem;

/** Gives each new ID3 comment or lyrics a language that no other frame of its description has. */
final class Id3Languages {
    private static final int PRIVATE_CODES = 20 * 26;

    private final Set<String> taken = new HashSet<>();
    private final Deque<String> inherited = new ArrayDeque<>();

    /** If as many texts are added as removed, they count as edited and keep their languages. */
    Id3Languages(Collection<TagItem> kept, List<TagItem> gone, int fresh) {
        kept.forEach(item -> taken.add(item.language()));
        if (gone.size() == fresh) {
            gone.forEach(item -> inherited.add(item.language()));
        }
    }

    /** Returns whether a code names a language, other than the English that programs write when they know none. */
    static boolean isStated(String code) {
        return code.matches("(?!eng|und|xxx|q[a-t])[a-z]{3}");
    }

    /** A value can ask for a language with a name such as LYRICS::deu. */
    String next(Tag value) {
        String asked = value.name().replaceFirst("(?s)^.*::|.*", "").toLowerCase(Locale.ROOT);
        String old = requireNonNullElse(inherited.poll(), "");
        for (String code : List.of(asked, old, "eng", "und")) {
            if (code.matches("[a-z]{3}") && taken.add(code)) {
                return code;
            }
        }
        // ISO 639-2 leaves qaa to qtz for private use.
        for (int number = 0; number < PRIVATE_CODES; number++) {
            String code = "q" + (char) ('a' + number / 26) + (char) ('a' + number % 26);
            if (taken.add(code)) {
                return code;
            }
        }
        throw new FileRefusedException("its format cannot hold that many values of " + value.name());
    }
}
