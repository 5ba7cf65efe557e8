package musiclist.album.ini;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import musiclist.base.text.Texts;
import org.ini4j.Config;
import org.ini4j.InvalidFileFormatException;
import org.ini4j.spi.IniHandler;
import org.jspecify.annotations.Nullable;

/** Splits an ini file into statements with ini4j. Reader and editor share it, so they agree on every line. */
final class Statements implements IniHandler {
    private static final String NO_SECTION = "\n";
    private static final int MOST_LINES_IN_QUOTES = 100;

    private final List<String> lines;
    private final LineFeed feed;
    private final Consumer<Statement> receiver;
    private String section = "";

    private Statements(List<String> lines, Consumer<Statement> receiver) {
        this.lines = lines;
        this.feed = new LineFeed(lines);
        this.receiver = receiver;
    }

    /** Hands over each statement, and returns the section in force at the end. */
    static String read(String text, Consumer<Statement> receiver) {
        Statements handler = new Statements(text.lines().toList(), receiver);
        Parser parser = new Parser();
        while (true) {
            try {
                parser.parse(handler.feed, handler);
                return handler.section;
            } catch (InvalidFileFormatException badLine) {
                int index = handler.feed.index();
                receiver.accept(
                        new Statement(index, index, handler.section, null, '\0', handler.lines.get(index), "", ""));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Includes what word processors and joined files leave behind. */
    static boolean isSpace(char c) {
        return c <= ' ' || c == 0xFEFF || c == 0x200B || Character.isSpaceChar(c);
    }

    static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    @Override
    public void startSection(String name) {
        if (!name.equals(NO_SECTION)) {
            section = name;
        }
    }

    @Override
    public void handleOption(String name, @Nullable String rawValue) {
        int index = feed.index();
        String line = lines.get(index);
        int keyStart = skipSpaces(line, 0);
        int keyEnd = keyStart + name.length();
        KeyName key = KeyName.parse(line.substring(keyStart, keyEnd));
        if (rawValue == null) {
            receiver.accept(new Statement(
                    index, index, section, key, '\0', line.substring(0, keyEnd), "", line.substring(keyEnd)));
            return;
        }
        int operator = skipSpaces(line, keyEnd);
        int valueStart = skipSpaces(line, operator + 1);
        String raw = line.substring(valueStart);
        Quoting.Value value = Quoting.read(raw);
        if (value == null) {
            raw = withFollowingLines(raw);
            value = Quoting.read(raw);
        }
        String head = line.substring(0, valueStart);
        String text = value == null ? null : value.text();
        String tail = value == null ? "" : raw.substring(value.end());
        receiver.accept(new Statement(index, feed.index(), section, key, line.charAt(operator), head, text, tail));
    }

    /** Quotes may span lines, but an unclosed one must not include the keys after it. */
    private String withFollowingLines(String raw) {
        StringBuilder joined = new StringBuilder(raw.stripTrailing());
        int end = Math.min(lines.size(), feed.index() + MOST_LINES_IN_QUOTES);
        for (int index = feed.index() + 1; index < end && !isStatement(lines.get(index)); index++) {
            String line = lines.get(index).strip();
            joined.append(line.isEmpty() || line.charAt(0) == '"' ? "" : " ").append(line);
            if (line.indexOf('"') >= 0 && line.charAt(0) != ';' && Quoting.read('"' + line) != null) {
                feed.skipTo(index);
                return joined.toString();
            }
        }
        return raw;
    }

    private static boolean isStatement(String line) {
        String text = Texts.clean(line).toLowerCase(Locale.ROOT);
        int equals = text.indexOf('=');
        return text.startsWith("[")
                || text.contains("option[")
                || (equals > 0
                        && (text.startsWith(";")
                                || text.startsWith("#")
                                || KeyName.parse(text.substring(0, equals)) != null));
    }

    @Override
    public void startIni() {}

    @Override
    public void endIni() {}

    @Override
    public void endSection() {}

    @Override
    public void handleComment(String comment) {}

    /** Made directly, because ini4j's factory searches the class path on every call. */
    private static final class Parser extends org.ini4j.spi.IniParser {
        Parser() {
            Config config = new Config();
            config.setEscape(false);
            config.setEscapeNewline(false);
            config.setInclude(false);
            config.setComment(false);
            config.setEmptyOption(true);
            config.setLowerCaseOption(false);
            config.setGlobalSection(true);
            config.setGlobalSectionName(NO_SECTION);
            setConfig(config);
        }
    }
}
