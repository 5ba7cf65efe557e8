package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.EtreeName;
import musiclist.base.text.Texts;

/**
 * One line of a list.
 *
 * @param text as it was written
 * @param heading whether the document that it is from marks it as a heading
 */
public record ListLine(int number, String text, boolean heading) {
    private static final Pattern MARGIN = Pattern.compile("[\\h>]*+");
    private static final Pattern BULLET =
            Pattern.compile("^(?:[-–*+•·◦▪]\\h++|[•◦▪]|\\[\\*]|#{1,6}\\h++|\\[[ xX]]\\h++){1,3}+");
    private static final Pattern TAG = Pattern.compile(
            "(?i)\\[img][^\\[]*+\\[/img]|\\[/?(?:b|i|u|code|center|left|right|indent|hr|h\\d|ul|ol|li|table|tr|td|th"
                    + "|(?:list|quote|spoiler|url|size|color|font)(?:=[^]]*+)?)]|\\*\\*");
    private static final Pattern NEXT_CELL = Pattern.compile("(?i)\\[/t[dh]] *+\\[t[dh]]");
    private static final Pattern NEXT_ITEM = Pattern.compile("(?i)(?=\\[(?:\\*|li|tr)])");
    private static final Pattern LINK = Pattern.compile("\\[([^]\\[]++)]\\(https?:[^)]*+\\)");
    private static final Pattern ADDRESS = Pattern.compile("https?://\\S++");
    private static final Pattern MARKED =
            Pattern.compile("(?:#{1,6}\\h|\\*\\*|(?i:\\[(?:[bu]|h\\d|size=[^]]*+)])|={2}|-{2}).*|.*:");

    private static final String FRAME = "=-*_~ ";
    private static final int LONGEST = 600;

    /** Splits a text at any kind of line end. */
    public static List<ListLine> allOf(String text) {
        List<ListLine> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new ListLine(lines.size() + 1, line, false)));
        return lines;
    }

    /** Returns whether it has neither a letter nor a digit. */
    boolean isEmpty() {
        String words = isTooLong() ? text : TAG.matcher(text).replaceAll("");
        return words.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    /** No album has so long a name, and the patterns need not cope with one. */
    boolean isTooLong() {
        return text.length() > LONGEST;
    }

    /** Returns a line for each album where several stand side by side, and else this one. */
    Stream<ListLine> columns() {
        List<String> items = List.of(NEXT_ITEM.split(text, -1));
        if (items.size() > 1) {
            return items.stream()
                    .map(item -> new ListLine(number, item, heading))
                    .filter(item -> !item.isEmpty());
        }
        if (isTooLong()) {
            return Stream.of(this);
        }
        List<String> names = List.of(text.strip().split("\\s++", -1));
        return names.size() > 1 && names.stream().allMatch(name -> EtreeName.parse(name) != null)
                ? names.stream().map(name -> new ListLine(number, name, false))
                : betweenSemicolons();
    }

    /** Further shows are indented, so that they go on with the artist of the first. */
    private Stream<ListLine> betweenSemicolons() {
        List<String> shows = List.of(text.split("; ", -1));
        if (shows.size() == 1
                || !LineDays.areIn(shows.get(0))
                || !shows.stream().skip(1).allMatch(LineDays::startWith)) {
            return Stream.of(this);
        }
        return Stream.concat(
                        Stream.of(shows.get(0)), shows.stream().skip(1).map(show -> " ".repeat(indent() + 1) + show))
                .map(show -> new ListLine(number, show, false));
    }

    int indent() {
        Matcher margin = MARGIN.matcher(text);
        return margin.lookingAt() ? margin.group().replace("\t", "    ").length() : 0;
    }

    boolean looksLikeHeading() {
        return heading || MARKED.matcher(text.strip()).matches();
    }

    /** Returns the text without the marks of quotations, bullets, Markdown and BBCode. A tab becomes two spaces. */
    String content() {
        if (isTooLong()) {
            return "";
        }
        String plain = Texts.clean(
                MARGIN.matcher(text).replaceFirst("").replace("\t", "  ").replaceAll("\\h", " "));
        plain = LINK.matcher(BULLET.matcher(plain).replaceFirst("")).replaceAll("$1");
        plain = NEXT_CELL.matcher(plain).replaceAll("  ");
        plain = ADDRESS.matcher(TAG.matcher(plain).replaceAll("")).replaceAll("");
        int start = Texts.skip(plain, 0, FRAME);
        return plain.substring(start, Math.max(start, Texts.skipBack(plain, plain.length(), FRAME)));
    }
}
