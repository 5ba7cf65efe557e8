package musiclist.album.ini;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.TradeMark;
import musiclist.api.Artist;
import musiclist.base.report.Problem;
import musiclist.base.text.Texts;

/**
 * All that an ini file says or tries to say about NFT and HIDDEN. Comments say nothing.
 *
 * @param stated by correct lines such as {@code album.option[NFT] = yes} in an album.ini
 * @param attempted by keys and sections that name one of the two in any other way
 * @param mentioned in the values of other keys, such as a title or a note
 * @param unreadable whether there is no telling what the file was meant to say
 */
public record IniMarks(
        List<TradeMark> stated, List<TradeMark> attempted, List<TradeMark> mentioned, boolean unreadable) {
    /** For a file that cannot be opened. */
    public static final IniMarks UNREADABLE = new IniMarks(List.of(), List.of(), List.of(), true);

    /** Ends the message about a bad line. The catalog keeps only that message of an artist.ini or an ml.ini. */
    static final String WITHHOLDS = " (--trade withholds what this file is about)";

    private static final Pattern KEY_WORD = Pattern.compile("(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))"
            + "(?i:nft|hidden(?![ _-]?track)|not[ _-]?for[ _-]?trade)(?!\\p{L})");

    public static IniMarks of(String text, IniKind kind) {
        List<String> lines = text.lines().toList();
        boolean unreadable = text.indexOf('\0') >= 0
                || (kind == IniKind.ALBUM
                        && IniParser.parse(text, kind).faults().stream().anyMatch(Ini.Fault::unreadable));
        IniMarks marks = new IniMarks(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), unreadable);
        Statements.read(text, statement -> marks.add(statement, lines.get(statement.first()), kind));
        for (String line : lines) {
            if (Texts.charAt(line, Statements.skipSpaces(line, 0)) == '[') {
                marks.attempted.addAll(inKey(line.split("[;#]", 2)[0], ""));
            }
        }
        return marks;
    }

    /** Returns what is left of the marks in the problems that a scan found in a file. */
    public static IniMarks ofProblems(List<Problem> problems) {
        boolean attempt =
                problems.stream().anyMatch(problem -> problem.message().endsWith(WITHHOLDS));
        return new IniMarks(
                List.of(),
                attempt ? List.of(TradeMark.of(TradeMark.NFT, "")) : List.of(),
                List.of(),
                problems.stream().anyMatch(problem -> problem.line() == 0));
    }

    /** Returns the marks in the name and the notes of an artist. */
    public static IniMarks ofArtist(Artist artist) {
        List<TradeMark> mentioned = new ArrayList<>(TradeMark.in(artist.name()));
        artist.notes().forEach(note -> mentioned.addAll(asInBrackets(note)));
        return new IniMarks(List.of(), List.of(), mentioned, false);
    }

    /** Returns the marks of a file that ml does not read as an album.ini, and that so cannot lift a mark. */
    public IniMarks withoutEffect() {
        return new IniMarks(
                List.of(), Stream.concat(stated.stream(), attempted.stream()).toList(), mentioned, unreadable);
    }

    /** Returns whether a bad line tries to switch a mark on. */
    static boolean isAttempt(Statement statement, IniKind kind) {
        IniMarks marks = new IniMarks(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), false);
        marks.add(statement, statement.head(), kind);
        return Stream.concat(marks.attempted.stream(), marks.mentioned.stream())
                .anyMatch(mark -> !mark.isSwitchedOff());
    }

    private void add(Statement statement, String line, IniKind kind) {
        IniKey key = statement.knownKey();
        String value = statement.value();
        if (value == null) {
            attempted.addAll(inKey(line, ""));
        } else if (kind == IniKind.ALBUM && key == IniKey.ALBUM_OPTION && namesMark(statement)) {
            stated.addAll(inKey(statement.head(), value));
        } else if (key == null || key == IniKey.ALBUM_OPTION) {
            attempted.addAll(inKey(statement.head(), value));
            attempted.addAll(asInBrackets(value));
        } else if (key.kind() != IniKind.LIST && key != IniKey.ARTIST_SEE_ALSO) {
            attempted.addAll(inKey(statement.head(), value));
            boolean note = key == IniKey.ALBUM_NOTES || key == IniKey.ARTIST_NOTES;
            mentioned.addAll(note ? asInBrackets(value) : TradeMark.in(value));
        }
    }

    private static boolean namesMark(Statement statement) {
        return TradeMark.isOption(requireNonNull(statement.key()).sub());
    }

    private static List<TradeMark> inKey(String key, String value) {
        return KEY_WORD.matcher(key)
                .results()
                .map(word -> TradeMark.of(word.group(), value))
                .toList();
    }

    /** In brackets the words count in small letters too. */
    private static List<TradeMark> asInBrackets(String value) {
        return TradeMark.in("[" + value + "]");
    }
}
