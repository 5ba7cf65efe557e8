package musiclist.shell.terminal;

import java.util.ArrayList;
import java.util.List;
import musiclist.shell.syntax.LineSplitter;
import org.jline.reader.CompletingParsedLine;

/** The line up to the cursor, split by ml's rules, in JLine's form. JLine counts in code points. */
record TypedLine(String line, int cursor, List<String> words, int rawWordLength) implements CompletingParsedLine {
    static TypedLine of(String line, int cursor) {
        int end = line.offsetByCodePoints(0, Math.min(cursor, line.codePointCount(0, line.length())));
        String typed = line.substring(line.lastIndexOf('\n', end - 1) + 1, end);
        List<LineSplitter.Word> found = LineSplitter.soFar(typed);
        List<String> words =
                new ArrayList<>(found.stream().map(LineSplitter.Word::text).toList());
        if (found.isEmpty() || found.get(found.size() - 1).end() < typed.length()) {
            words.add("");
            return new TypedLine(line, cursor, words, 0);
        }
        return new TypedLine(
                line,
                cursor,
                words,
                typed.codePointCount(found.get(found.size() - 1).start(), typed.length()));
    }

    @Override
    public String word() {
        return words.get(wordIndex());
    }

    @Override
    public int wordIndex() {
        return words.size() - 1;
    }

    @Override
    public int wordCursor() {
        return word().length();
    }

    @Override
    public int rawWordCursor() {
        return rawWordLength;
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
        return candidate.isEmpty() ? candidate : LineSplitter.escape(candidate.toString());
    }
}
