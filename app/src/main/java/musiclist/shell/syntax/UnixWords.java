package musiclist.shell.syntax;

import java.util.List;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;

/** Splits a line by the quoting of a Unix shell, where {@link LineSplitter} has that of ml's console. */
public final class UnixWords {
    private UnixWords() {}

    /** Returns the words of an unfinished line. The last is the one being typed, which may be empty. */
    public static List<String> soFar(String line) {
        return new DefaultParser()
                .parse(line, line.length(), Parser.ParseContext.COMPLETE)
                .words();
    }
}
