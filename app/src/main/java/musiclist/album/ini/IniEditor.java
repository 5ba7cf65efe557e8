package musiclist.album.ini;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import musiclist.base.encoding.Reencoding;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Changes an ini file's own lines, and leaves all others as they are. */
public final class IniEditor {
    private final List<String> lines;
    private final String lineEnd;

    private IniEditor(String text) {
        lines = Texts.linesWithEnds(text);
        String first = lines.isEmpty() ? "" : endOf(lines.get(0));
        lineEnd = first.isEmpty() ? System.lineSeparator() : first;
    }

    /** Returns the file after the changes. {@code old} is empty for a new file, and is returned if nothing changes. */
    public static byte[] apply(byte[] old, List<IniChange> changes, @Nullable Charset legacy) {
        TextDecoder.Decoded decoded = TextDecoder.decode(old, legacy);
        String text = decoded.text();
        for (IniChange change : changes) {
            text = edit(text, change);
        }
        return text.equals(decoded.text()) ? old : Reencoding.like(old, decoded, text, legacy);
    }

    private static String edit(String text, IniChange change) {
        List<Statement> own = new ArrayList<>();
        String lastSection = Statements.read(text, statement -> {
            if (change.concerns(statement)) {
                own.add(statement);
            }
        });
        IniEditor editor = new IniEditor(text);
        String value = change.value();
        Statement last = own.isEmpty() ? null : own.get(own.size() - 1);
        if (value == null) {
            own.forEach(editor::remove);
        } else if (last == null) {
            editor.insertAfter(editor.lines.size() - 1, lastSection, change, value);
        } else if (change.key().shape() == IniKey.Shape.LIST) {
            editor.insertAfter(last.last(), last.section(), change, value);
        } else {
            // The last value wins, unless it is empty.
            (value.isBlank() ? own : List.of(last)).forEach(statement -> editor.replace(statement, value));
        }
        return String.join("", editor.lines);
    }

    private void remove(Statement statement) {
        String comment = statement.tail().substring(Statements.skipSpaces(statement.tail(), 0));
        rewrite(statement, comment.isEmpty() ? "" : comment + endOf(lines.get(statement.last())));
    }

    private void replace(Statement statement, String value) {
        if (value.equals(statement.value())) {
            return;
        }
        String head = statement.operator() == '\0' ? statement.head() + " = " : statement.head();
        head = head.endsWith(" =") ? head + " " : head;
        rewrite(statement, head + Quoting.write(value) + statement.tail() + endOf(lines.get(statement.last())));
    }

    /** Emptied lines stay in the list, so that the indexes of other statements hold. */
    private void rewrite(Statement statement, String line) {
        Collections.fill(lines.subList(statement.first(), statement.last() + 1), "");
        lines.set(statement.first(), line);
    }

    private void insertAfter(int index, String section, IniChange change, String value) {
        if (index >= 0 && endOf(lines.get(index)).isEmpty()) {
            lines.set(index, lines.get(index) + lineEnd);
        }
        String prefix = change.key().kind().prefix();
        String key = change.written().substring(section.equalsIgnoreCase(prefix) ? prefix.length() + 1 : 0);
        lines.add(index + 1, key + " = " + Quoting.write(value) + lineEnd);
    }

    private static String endOf(String line) {
        return line.endsWith("\r\n") ? "\r\n" : line.endsWith("\n") ? "\n" : line.endsWith("\r") ? "\r" : "";
    }
}
