package musiclist.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.regex.Pattern;
import musiclist.base.text.FileNames;
import org.junit.jupiter.api.condition.OS;

/** Each method skips the running test, with a reason, on a system that lacks something. None skips on Linux. */
public final class Needs {
    private static final Pattern REFUSED_BY_WINDOWS = Pattern.compile(
            "[<>:\"|?*\\\\\\x00-\\x1F]|[^./][. ]+(?:/|$)" + "|(?:^|/)(?i:con|prn|aux|nul|com\\d|lpt\\d)(?:[./]|$)");

    private Needs() {}

    /** Takes what the test needs of Linux, such as "/dev/full". */
    public static void linux(String what) {
        assumeTrue(OS.LINUX.isCurrentOs(), "needs " + what + " of Linux");
    }

    /** Takes what the test needs that Linux and macOS both have, such as "/dev/null". */
    public static void unix(String what) {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "needs " + what + " of Unix");
    }

    public static void shell() {
        unix("the shell");
    }

    public static void permissions() {
        unix("the file permissions");
    }

    /** Windows lets only some users make them, and has one kind for files and another for folders. */
    public static void symbolicLinks() {
        unix("the symbolic links");
    }

    /** Without them ml cannot prove that a file is the one that it scanned, and not a copy. */
    public static void changeTimes() {
        unix("the status-change times");
    }

    /** For names in one folder that differ only in case. */
    public static void caseSensitiveNames() {
        linux("the case-sensitive names");
    }

    public static void namesThatAreNotUtf8() {
        linux("the file names in any encoding");
    }

    /** Takes the raw relative path, with {@code /}, of a file that the test is about to make. */
    public static void fileName(String raw) {
        if (FileNames.hasEscapes(raw)) {
            namesThatAreNotUtf8();
        }
        assumeFalse(
                OS.WINDOWS.isCurrentOs() && REFUSED_BY_WINDOWS.matcher(raw).find(),
                () -> "Windows has no file names like " + raw);
    }
}
