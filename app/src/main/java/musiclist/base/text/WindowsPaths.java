package musiclist.base.text;

import musiclist.base.platform.OperatingSystem;

/**
 * The paths of Windows as text, on any system. A raw path has {@code /} between its names and none at its end, as in
 * {@code D:/Music}, {@code D:} and {@code //nas/share}. So the code that cuts and joins raw paths is the same everywhere.
 */
public final class WindowsPaths {
    private static final String FORBIDDEN = "<>:\"|?*";

    /** Adding this to a character gives one that Unicode leaves for private use. */
    private static final int STAND_IN = 0xF000;

    private WindowsPaths() {}

    /** Returns whether a path, with either separator, starts at the top of a drive or at a server. */
    public static boolean isWhole(String path) {
        return startsWithDrive(path)
                ? path.length() == 2 || isSeparator(path, 2)
                : isSeparator(path, 0) && isSeparator(path, 1) && path.length() > 2 && !isSeparator(path, 2);
    }

    public static boolean startsWithDrive(String path) {
        char letter = path.length() < 2 || path.charAt(1) != ':' ? ' ' : path.charAt(0);
        return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z');
    }

    /** Returns whether a whole raw path was stored on another kind of system, so that it leads nowhere on this one. */
    public static boolean isForeign(String raw, OperatingSystem system) {
        return isWhole(raw) != (system == OperatingSystem.WINDOWS);
    }

    /** Returns the raw form of a path as Windows writes it. */
    public static String raw(String path) {
        String raw = path.replace('\\', '/');
        return raw.length() > 1 && raw.endsWith("/") ? raw.substring(0, raw.length() - 1) : raw;
    }

    /** Returns a whole path of Windows with backslashes, and any other text as it is. */
    public static String written(String raw) {
        if (!isWhole(raw)) {
            return raw;
        }
        return raw.length() == 2 ? raw + '\\' : raw.replace('/', '\\');
    }

    /** Returns whether no name on Windows can hold this character, though it is no separator. */
    public static boolean isForbidden(int character) {
        return character < ' ' || FORBIDDEN.indexOf(character) >= 0;
    }

    /**
     * Returns a raw path in a form that Java accepts on Windows. A name from another system or from a checksum file may
     * hold what Windows forbids. Each such character gets a stand-in, so the file is then simply not found.
     */
    static String acceptable(String raw) {
        boolean whole = isWhole(raw);
        if (whole && raw.length() == 2) {
            return raw + '/';
        }
        char[] path = raw.toCharArray();
        for (int at = whole ? 2 : 0; at < path.length; at++) {
            if (isForbidden(path[at]) || (path[at] == ' ' && (at + 1 == path.length || isSeparator(raw, at + 1)))) {
                path[at] = (char) (STAND_IN + path[at]);
            }
        }
        String text = new String(path);
        return lacksShare(raw) ? text.replaceFirst("[/\\\\]+", "/") : text;
    }

    /** Returns whether a path starts with two separators, but does not go on to name a server and its share. */
    public static boolean lacksShare(String path) {
        return isSeparator(path, 0) && isSeparator(path, 1) && !raw(path).matches("(?s)/+[^/]+/+[^/].*");
    }

    /** Returns the drive or the share at which a raw path starts, or an empty string for a path of another system. */
    public static String topOf(String raw) {
        return raw.replaceFirst("(?s)([A-Za-z]:|//[^/]*/[^/]*|).*", "$1");
    }

    /**
     * Returns whether quoted text starts with a share whose backslashes are not escapes, as in {@code "\\nas\Music"}.
     * Someone who doubles backslashes would have doubled the one after the server too.
     */
    public static boolean startsShare(String text, int index) {
        return text.startsWith("\\\\", index)
                && text.substring(index + 2).matches("(?s)[\\p{L}\\p{N}_.$@?-]+\\\\[^\\\\\"].*");
    }

    /** Returns a name for the top of a drive or a share, which has none: the drive's letter, or the share's name. */
    static String nameOfTop(String path) {
        return startsWithDrive(path) ? path.substring(0, 1) : FileNames.lastName(raw(path));
    }

    private static boolean isSeparator(String path, int at) {
        return at < path.length() && (path.charAt(at) == '/' || path.charAt(at) == '\\');
    }
}
