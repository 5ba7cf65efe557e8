package musiclist.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets an expected path be written with {@code /} on Windows too. */
public final class Slashes {
    private static final Pattern FROM_A_DRIVE = Pattern.compile("\\b[A-Z]:\\\\.*");

    private Slashes() {}

    /** Returns a path, or a text with paths, with {@code /} for each of this system's separators. */
    public static String forward(Object text) {
        return text.toString().replace(File.separatorChar, '/');
    }

    /** Returns a text in which the paths below a folder are relative to it, and have {@code /}. */
    public static String without(Path folder, String text) {
        return forward(text).replace(forward(folder) + "/", "");
    }

    /** Does the same from a drive letter to the end of its line, and so keeps most backslashes that are no separators. */
    static String forwardInWholePaths(String text) {
        return FROM_A_DRIVE.matcher(text).replaceAll(path -> Matcher.quoteReplacement(forward(path.group())));
    }
}
