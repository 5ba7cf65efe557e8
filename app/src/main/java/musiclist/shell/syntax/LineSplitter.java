package musiclist.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;

/**
 * Splits a typed line into words. Unlike a Unix shell, it lets most titles be typed as they are:
 *
 * <ul>
 *   <li>An apostrophe quotes only where a word or value starts and another ends it: {@code Guns N' Roses} is text.
 *   <li>A double quote after a digit means inches. Within double quotes, {@code \"} and {@code \\} are escapes.
 *   <li>Elsewhere a backslash escapes only a space or a quote, so regexes stay as typed. On Windows it escapes nothing there.
 *   <li>The backslashes at the start of a share and at the end of a folder are kept; see {@link Backslashes}.
 *   <li>A comment starts with a {@code #} that begins the line or stands alone: {@code Symphony #9} is text.
 * </ul>
 */
public final class LineSplitter {
    /** A word without its quoting, and where it stands in the line. */
    public record Word(String text, int start, int end, boolean unclosed) {}

    private final String line;
    private final boolean unfinished;
    private final Backslashes backslashes;
    private final StringBuilder text = new StringBuilder();
    private int at;

    private LineSplitter(String line, boolean unfinished, OperatingSystem system) {
        backslashes = new Backslashes(line, unfinished, system);
        this.line = line;
        this.unfinished = unfinished;
    }

    /** Returns the words of a whole line. */
    public static List<String> split(String line) {
        return split(line, OperatingSystem.current());
    }

    static List<String> split(String line, OperatingSystem system) {
        List<String> texts = new ArrayList<>();
        for (Word word : new LineSplitter(line, false, system).read()) {
            if (word.unclosed()) {
                throw new UsageError("a closing quote is missing after " + line.substring(word.start()));
            }
            texts.add(word.text());
        }
        return texts;
    }

    /** Returns the words of a line that is still being typed, whose last quote may be open. */
    public static List<Word> soFar(String line) {
        return soFar(line, OperatingSystem.current());
    }

    static List<Word> soFar(String line, OperatingSystem system) {
        return new LineSplitter(line, true, system).read();
    }

    /** Returns what to type to get this text as one word. */
    public static String escape(String word) {
        return escape(word, OperatingSystem.current());
    }

    static String escape(String word, OperatingSystem system) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            escaped.append(Backslashes.isEscapable(word.charAt(i)) ? "\\" : "").append(word.charAt(i));
        }
        String typed = escaped.toString();
        boolean needsQuotes = system == OperatingSystem.WINDOWS
                ? !typed.equals(word)
                : word.endsWith("\\") || Backslashes.startsPath(typed, 0);
        return needsQuotes || word.isEmpty() || word.startsWith("#") ? Backslashes.quote(word, system) : typed;
    }

    private List<Word> read() {
        List<Word> words = new ArrayList<>();
        while (at < line.length()) {
            if (isGap(at)) {
                at++;
            } else if (line.charAt(at) == '#' && (words.isEmpty() || isGap(at + 1))) {
                break;
            } else {
                words.add(readWord());
            }
        }
        return words;
    }

    private Word readWord() {
        int start = at;
        boolean closed = true;
        text.setLength(0);
        while (!isGap(at)) {
            char c = line.charAt(at);
            char before = at == start ? ' ' : line.charAt(at - 1);
            if (backslashes.escapesOutsideQuotes(start, at)) {
                text.append(line.charAt(at + 1));
                at += 2;
            } else if (c == '"' && !Character.isDigit(before)) {
                closed = readDoubleQuoted();
            } else if (c == '\'' && " =:~(/".indexOf(before) >= 0) {
                closed = readApostrophe(at == start);
            } else {
                text.append(line.charAt(at++));
            }
        }
        return new Word(text.toString(), start, at, !closed);
    }

    private boolean readDoubleQuoted() {
        int opening = at;
        for (at++; at < line.length(); at++) {
            if (line.charAt(at) == '"') {
                at++;
                return true;
            }
            if (backslashes.escapesInQuotes(opening, at)) {
                at++;
            }
            text.append(line.charAt(at));
        }
        return false;
    }

    private boolean readApostrophe(boolean startsWord) {
        int end = line.indexOf('\'', at + 1);
        while (end >= 0 && !isGap(end + 1) && ")/".indexOf(line.charAt(end + 1)) < 0) {
            end = line.indexOf('\'', end + 1);
        }
        if (end >= 0) {
            text.append(line, at + 1, end);
            at = end + 1;
        } else if (unfinished && startsWord) {
            text.append(line, at + 1, line.length());
            at = line.length();
            return false;
        } else {
            text.append(line.charAt(at++));
        }
        return true;
    }

    private boolean isGap(int index) {
        return index >= line.length() || Character.isWhitespace(line.charAt(index));
    }
}
