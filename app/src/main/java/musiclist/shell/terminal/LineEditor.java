package musiclist.shell.terminal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import musiclist.shell.output.Addresses;
import musiclist.shell.output.SafeText;
import musiclist.shell.syntax.Proposal;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The console's prompt, with history and Tab completion. */
public final class LineEditor {
    private static final int HISTORY_LINES = 2000;

    private final SystemTty tty;
    private final LineReader reader;

    /** Takes a function from the words so far, of which the last is being typed, to what may stand in its place. */
    public LineEditor(SystemTty tty, Path history, boolean colour, Function<List<String>, List<Proposal>> proposals) {
        this.tty = tty;
        LineReaderBuilder builder = plain(tty.terminal())
                .completer((unused, line, candidates) -> candidates.addAll(candidates(proposals.apply(line.words()))))
                .history(new HistoryWithoutAddresses())
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.HISTORY_TIMESTAMPED, false)
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.HISTORY_SIZE, HISTORY_LINES)
                .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_LINES);
        if (!colour) {
            builder.variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
                    .variable(LineReader.COMPLETION_STYLE_DESCRIPTION, "faint");
        }
        reader = builder.build();
    }

    static LineReaderBuilder plain(Terminal terminal) {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("ml")
                .parser((line, cursor, context) -> TypedLine.of(line, cursor))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ");
    }

    public LineReader reader() {
        return reader;
    }

    /** Returns what was typed or pasted, which is empty after Ctrl-C, or nothing after Ctrl-D. */
    public Optional<String> read(String prompt) {
        try {
            tty.terminal().resume();
            return Optional.of(reader.readLine(prompt));
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        } finally {
            tty.afterReading();
        }
    }

    /** A name with control characters is not offered, since JLine would print it as it is. */
    private static List<Candidate> candidates(List<Proposal> proposals) {
        return proposals.stream()
                .filter(p -> SafeText.line(p.word()).equals(p.word()))
                .map(p -> new Candidate(p.word(), p.label(), null, safe(p.description()), null, null, p.complete()))
                .toList();
    }

    private static @Nullable String safe(@Nullable String description) {
        return description == null ? null : SafeText.line(description);
    }

    /** A line with an address can be recalled until the console ends, and is never saved. */
    private static final class HistoryWithoutAddresses extends DefaultHistory {
        @Override
        public boolean isPersistable(Entry entry) {
            return !Addresses.occurIn(entry.line());
        }
    }
}
