package musiclist.base.report;

import musiclist.base.text.WindowsPaths;

/**
 * A fault in the library that the user should correct.
 *
 * @param path the file or folder, as a raw name below whatever holds the problem; empty for that folder itself
 * @param line the line in a text file, or 0
 * @param message what is wrong
 * @param mend what the user can do about it
 */
public record Problem(String path, int line, String message, String mend) {
    public Problem(String path, String message, String mend) {
        this(path, 0, message, mend);
    }

    /** Returns this problem with its path put below a folder. */
    public Problem below(String folder) {
        return new Problem(path.isEmpty() ? folder : folder + "/" + path, line, message, mend);
    }

    /** Returns the path, and after a colon the line if there is one. */
    public String place() {
        return WindowsPaths.written(path) + (line > 0 ? ":" + line : "");
    }

    public String describe() {
        return place() + ": " + message;
    }
}
