package musiclist.base.platform;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line as Windows programs do: at spaces outside double quotes, with {@code \"} for a quote. Unlike
 * them, it keeps the backslash that ends a quoted folder, as in {@code "D:\My Music\"}.
 */
public final class WindowsCommandLine {
    private final String line;
    private final StringBuilder word = new StringBuilder();
    private int at;
    private boolean quoted;

    private WindowsCommandLine(String line) {
        this.line = line;
    }

    public static List<String> split(String line) {
        WindowsCommandLine reader = new WindowsCommandLine(line);
        List<String> words = new ArrayList<>();
        while (reader.at < line.length()) {
            if (reader.isGap(reader.at)) {
                reader.at++;
            } else {
                words.add(reader.readWord());
            }
        }
        return words;
    }

    private String readWord() {
        word.setLength(0);
        while (at < line.length() && (quoted || !isGap(at))) {
            switch (line.charAt(at)) {
                case '\\' -> readBackslashes();
                case '"' -> readQuote();
                default -> word.append(line.charAt(at++));
            }
        }
        return word.toString();
    }

    /** Within quotes, two quotes stand for one. */
    private void readQuote() {
        if (quoted && line.startsWith("\"\"", at)) {
            word.append('"');
            at += 2;
        } else {
            quoted = !quoted;
            at++;
        }
    }

    /** Backslashes are plain unless a quote follows. Then each pair stands for one, and an odd one escapes the quote. */
    private void readBackslashes() {
        int start = at;
        while (line.startsWith("\\", at)) {
            at++;
        }
        int count = at - start;
        if (!line.startsWith("\"", at) || (count == 1 && endsFolder())) {
            word.append(line, start, at);
            return;
        }
        word.append(line, start, start + count / 2);
        if (count % 2 == 1) {
            word.append(line.charAt(at++));
        }
    }

    /** Returns whether the quote after a backslash is meant to close the word: no later one can, or the word is a path. */
    private boolean endsFolder() {
        if (!quoted || !isGap(at + 1)) {
            return false;
        }
        String soFar = word.toString();
        boolean path = (soFar.contains("\\") || soFar.matches("[A-Za-z]:")) && !soFar.contains("\"");
        return path || line.indexOf('"', at + 1) < 0;
    }

    private boolean isGap(int position) {
        return position >= line.length() || line.charAt(position) == ' ' || line.charAt(position) == '\t';
    }
}
