package musiclist.album.sidefiles.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import musiclist.album.sidefiles.cue.TocParser;
import org.jspecify.annotations.Nullable;

/**
 * A file's name in one line of a checksum file, a cue sheet or a playlist.
 *
 * @param line counted from 0
 * @param start where the name starts in the line, as it is written there
 * @param name the name or path without escapes
 * @param group what the names of one list share, since a text may hold several lists of the same files
 * @param hash the checksum as it is written, or null if the line has none
 */
public record ListedName(
        int line,
        int start,
        int end,
        String name,
        Spelling spelling,
        String group,
        @Nullable String hash) {
    /** How a name is written. */
    public enum Spelling {
        PLAIN,
        /** In a cue sheet, where a name with a space needs quotes. */
        UNQUOTED,
        /** With the backslashes of md5sum. */
        ESCAPED,
        /** With the backslashes of a toc file. */
        TOC,
        /** With percent signs. */
        URL
    }

    /** Returns the line with another name in the place of this one. */
    public String replacedIn(String text, String newName) {
        String written = switch (spelling) {
            case PLAIN -> newName;
            case UNQUOTED -> newName.contains(" ") ? '"' + newName + '"' : newName;
            case ESCAPED -> escaped(newName);
            case TOC -> TocParser.escaped(newName);
            case URL ->
                URLEncoder.encode(newName, UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/")
                        .replaceFirst("^(/[A-Za-z])%3A/", "$1:/");
        };
        return text.substring(0, start) + written + text.substring(end);
    }

    static String escaped(String name) {
        return name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    }
}
