package musiclist.album.naming;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each level of folders below a root is, as the user states it: {@code artist/album}, {@code album}.
 *
 * @param artistDepth the level of the artists' folders, counted from 1, or 0 if there is none
 * @param albumDepth the level of the albums' folders
 */
public record Layout(int artistDepth, int albumDepth) {
    /** The value that lets ml work out the levels. */
    static final String AUTOMATIC = "auto";

    /** What a value must be, as a message says it. */
    public static final String EXPECTED = "a layout such as artist/album, album, */artist/album or auto";

    /** Returns null for {@link #AUTOMATIC}, and for a text that is no layout. */
    public static @Nullable Layout parse(String text) {
        List<String> levels = Stream.of(text.toLowerCase(Locale.ROOT).split("[/\\\\]"))
                .map(String::strip)
                .toList();
        boolean wellFormed = !levels.isEmpty()
                && levels.indexOf("album") == levels.size() - 1
                && levels.indexOf("artist") == levels.lastIndexOf("artist")
                && Set.of("*", "artist", "album").containsAll(levels);
        return wellFormed ? new Layout(levels.indexOf("artist") + 1, levels.size()) : null;
    }

    public static boolean isValid(String text) {
        return text.strip().equalsIgnoreCase(AUTOMATIC) || parse(text) != null;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth < albumDepth; depth++) {
            text.append(depth == artistDepth ? "artist/" : "*/");
        }
        return text + "album";
    }
}
