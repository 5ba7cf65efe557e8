package musiclist.album.ini;

import java.io.Reader;
import java.util.List;
import musiclist.base.text.Texts;

/**
 * Hands ini4j one line at a time, so that the line it reports on is known, and reading can go on after one that it
 * rejects. Every character keeps its column.
 */
final class LineFeed extends Reader {
    private final List<String> lines;
    private int index = -1;
    private String pending = "";
    private int served;

    LineFeed(List<String> lines) {
        this.lines = lines;
    }

    /** Returns the index of the line that was handed out last. */
    int index() {
        return index;
    }

    /** Skips the lines up to and including the one at this index. */
    void skipTo(int last) {
        index = last;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        if (served == pending.length()) {
            if (index + 1 >= lines.size()) {
                return -1;
            }
            pending = masked(lines.get(++index)) + "\n";
            served = 0;
        }
        int count = Math.min(length, pending.length() - served);
        pending.getChars(served, served + count, buffer, offset);
        served += count;
        return count;
    }

    @Override
    public void close() {
        // The lines are in memory.
    }

    /** Hides what ini4j would misread before the operator: odd spaces, a comment, a colon in brackets. */
    private static String masked(String line) {
        char[] masked = line.toCharArray();
        boolean section = Texts.charAt(line, Statements.skipSpaces(line, 0)) == '[';
        boolean inBrackets = false;
        for (int at = 0; at < masked.length && masked[at] != '='; at++) {
            char c = masked[at];
            inBrackets = c == '[' || (inBrackets && c != ']');
            if (!inBrackets && (c == ';' || (section && c == '#'))) {
                return new String(masked, 0, at);
            }
            if (Statements.isSpace(c) || (inBrackets && c == ':')) {
                masked[at] = ' ';
            } else if (c == ':') {
                break;
            }
        }
        return new String(masked);
    }
}
