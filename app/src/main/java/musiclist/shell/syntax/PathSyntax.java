package musiclist.shell.syntax;

import java.util.StringJoiner;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;
import musiclist.base.text.SafeNames;
import musiclist.base.text.WindowsPaths;

/** How people spell paths on one system. It looks at no disk. */
public record PathSyntax(OperatingSystem system) {
    /** Windows takes what follows as it is, and some programs copy paths with it. */
    private static final String LONG_PREFIX = "//?/";

    public static PathSyntax current() {
        return new PathSyntax(OperatingSystem.current());
    }

    /** Returns the index after the last separator or the drive, or 0 if the word is a bare name. */
    int lastNameStart(String typed) {
        int start = withSlashes(typed).lastIndexOf('/') + 1;
        return start == 0 && isDrive(typed) ? typed.length() : start;
    }

    /** Returns whether a word has a separator, or is a drive. */
    public boolean hasFolder(String typed) {
        return lastNameStart(typed) > 0;
    }

    /** Returns whether a word starts at a top, at the home folder or with a dot as its folder, as no word of a query does. */
    public boolean isOnlyAPath(String typed) {
        String path = withSlashes(typed);
        String first = path.substring(0, (path + "/").indexOf('/'));
        return path.startsWith("/") || isDots(first) || first.equals("~") || isDrive(first);
    }

    /** Returns the separator that continues a typed path: the last one in it, or else the system's own. */
    public char separatorAfter(String typed) {
        return isWindows() && typed.lastIndexOf('/') <= typed.lastIndexOf('\\') ? '\\' : '/';
    }

    /** Returns whether a word names a folder whatever follows, so that only a separator can. */
    boolean lacksOnlySeparator(String typed) {
        return typed.equals("~")
                || isDrive(typed)
                || typed.substring(lastNameStart(typed)).equals("..");
    }

    /** Returns a typed path with slashes, as the system understands it. Throws if the system allows no such path. */
    String understood(String typed) {
        if (!isWindows()) {
            return typed;
        }
        // Java reads the argument "My Music\" with a quote in the place of its backslash.
        String path = withoutLongPrefix(
                withSlashes(typed.endsWith("\"") ? typed.substring(0, typed.length() - 1) + "/" : typed));
        if (WindowsPaths.lacksShare(path)) {
            throw new UsageError(typed + " names no shared folder. Write it as in \\\\server\\share.");
        }
        String drive = WindowsPaths.startsWithDrive(path) ? path.substring(0, 2) : "";
        StringJoiner names = new StringJoiner("/", drive, isDrive(path) ? "/" : "");
        for (String name : path.substring(drive.length()).split("/", -1)) {
            names.add(allowed(name, typed));
        }
        return names.toString();
    }

    private static String withoutLongPrefix(String path) {
        if (!path.startsWith(LONG_PREFIX)) {
            return path;
        }
        String rest = path.substring(LONG_PREFIX.length());
        return rest.regionMatches(true, 0, "UNC/", 0, 4) ? "//" + rest.substring(4) : rest;
    }

    /** Windows itself drops the dots and spaces at the end of a name. */
    private static String allowed(String name, String typed) {
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            if (WindowsPaths.isForbidden(c)) {
                throw new UsageError(
                        typed + " cannot be a path, since Windows allows no " + (c < ' ' ? "control character" : c)
                                + " in a name" + (c == '"' ? ". Leave out the backslash before a closing quote." : ""));
            }
        }
        if (SafeNames.isDevice(name)) {
            throw new UsageError(typed + " cannot be a path, since Windows takes " + name + " for a device");
        }
        String kept = isDots(name) ? name : SafeNames.withoutTail(name);
        if (kept.isEmpty() && !name.isEmpty()) {
            throw new UsageError(typed + " cannot be a path, since Windows allows no name of only dots and spaces");
        }
        return kept;
    }

    private static boolean isDots(String name) {
        return name.equals(".") || name.equals("..");
    }

    private boolean isDrive(String typed) {
        return isWindows() && typed.length() == 2 && WindowsPaths.startsWithDrive(typed);
    }

    private String withSlashes(String typed) {
        return isWindows() ? typed.replace('\\', '/') : typed;
    }

    private boolean isWindows() {
        return system == OperatingSystem.WINDOWS;
    }
}
