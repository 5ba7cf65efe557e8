package musiclist.testing;

import java.io.File;
import java.nio.file.Path;

/** Lets an expected path be written with {@code /} on Windows too. */
public final class Slashes {
    private Slashes() {}

    /** Returns a path, or a text with paths, with {@code /} for each of this system's separators. */
    public static String forward(Object text) {
        return text.toString().replace(File.separatorChar, '/');
    }

    /** Returns a text in which the paths below a folder are relative to it, and have {@code /}. */
    public static String without(Path folder, String text) {
        return forward(text).replace(forward(folder) + "/", "");
    }

    /** Returns a text with this system's separator for each {@code /}. */
    public static String ofThisSystem(String text) {
        return text.replace('/', File.separatorChar);
    }
}
