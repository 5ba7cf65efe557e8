package musiclist.shell.syntax;

import java.util.regex.Pattern;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.text.WindowsPaths;

/**
 * Tells the backslashes of a typed line that are escapes from those that belong to a path of Windows.
 *
 * @param unfinished whether the line is still being typed
 */
record Backslashes(String line, boolean unfinished, OperatingSystem system) {
    private static final Pattern PATH =
            Pattern.compile("(?:--[\\w-]+=)?(?:[A-Za-z]:|~|\\.\\.?|\\\\\\\\[^\\s\\\\]+)\\\\");
    private static final Pattern OPTION_OR_QUOTE = Pattern.compile("--[a-z]|\"");

    static boolean isEscapable(char c) {
        return c == '"' || c == '\'' || Character.isWhitespace(c);
    }

    /** Returns whether the text at an index starts as only a path of Windows does, alone or as an option's value. */
    static boolean startsPath(String text, int index) {
        return starts(PATH, text, index);
    }

    /** Returns the text in double quotes, with only those backslashes doubled that would be read as escapes. */
    static String quote(String word, OperatingSystem system) {
        StringBuilder typed = new StringBuilder("\"");
        for (int at = 0; at < word.length(); at++) {
            boolean doubled = at + 1 == word.length()
                    ? system != OperatingSystem.WINDOWS
                    : "\\\"".indexOf(word.charAt(at + 1)) >= 0 && !(at == 0 && WindowsPaths.startsShare(word, 0));
            char c = word.charAt(at);
            typed.append(c == '"' || (c == '\\' && doubled) ? "\\" : "").append(c);
        }
        return typed.append('"').toString();
    }

    /** Takes where the word starts, and the index of any of its characters. */
    boolean escapesOutsideQuotes(int word, int at) {
        return system != OperatingSystem.WINDOWS
                && line.charAt(at) == '\\'
                && at + 1 < line.length()
                && isEscapable(line.charAt(at + 1))
                && !(startsPath(line, word) && endsPath(at));
    }

    /** In {@code D:\ --verbose} and {@code D:\ E:\} the path ends at its backslash, and in {@code D:\My\ Music} it goes on. */
    private boolean endsPath(int backslash) {
        int next = backslash + 1;
        while (next < line.length() && Character.isWhitespace(line.charAt(next))) {
            next++;
        }
        if (next == backslash + 1) {
            return false;
        }
        return next == line.length() ? !unfinished : starts(OPTION_OR_QUOTE, line, next) || startsPath(line, next);
    }

    /** Takes the index of the opening quote, and that of any character after it. */
    boolean escapesInQuotes(int opening, int at) {
        if (line.startsWith("\\\\", at)) {
            boolean regex = opening > 0 && line.charAt(opening - 1) == '~';
            return regex || at > opening + 1 || !WindowsPaths.startsShare(line, at);
        }
        if (!line.startsWith("\\\"", at)) {
            return false;
        }
        // In "D:\tapes\" the quote closes, unless a later one can.
        int next = line.indexOf('"', at + 2);
        return next >= 0
                ? !opens(next)
                : unfinished && system != OperatingSystem.WINDOWS && !startsPath(line, opening + 1);
    }

    /** Returns whether a quote stands where a word or a value starts, and not where one ends. */
    private boolean opens(int quote) {
        if (" \t=:".indexOf(line.charAt(quote - 1)) < 0 || quote + 1 == line.length()) {
            return false;
        }
        char after = line.charAt(quote + 1);
        return !Character.isWhitespace(after) && after != ')';
    }

    private static boolean starts(Pattern pattern, String text, int index) {
        return pattern.matcher(text).region(index, text.length()).lookingAt();
    }
}
