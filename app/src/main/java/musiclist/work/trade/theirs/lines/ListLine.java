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
    private static final Pattern TAG =
            Pattern.compile("\\[/?(?:b|i|u|list|quote|code|center|(?:url|size|color|font)(?:=[^]]*+)?)]|\\*\\*");
    private static final Pattern LINK = Pattern.compile("\\[([^]\\[]++)]\\(https?:[^)]*+\\)");
    private static final Pattern ADDRESS = Pattern.compile("https?://\\S++");
    private static final Pattern MARKED = Pattern.compile("(?:#{1,6}\\h|\\*\\*|\\[[bu]]|={2}|-{2}).*|.*:");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final String FRAME = "=-*_~ ";
    private static final int LONGEST = 600;

    /** Splits a text at any kind of line end, and drops the colours of a terminal. */
    public static List<ListLine> allOf(String text) {
        List<ListLine> lines = new ArrayList<>();
        String plain = COLOUR.matcher(text).replaceAll("");
        plain.lines().forEach(line -> lines.add(new ListLine(lines.size() + 1, line, false)));
        return lines;
    }

    /** Returns whether it has neither a letter nor a digit. */
    boolean isEmpty() {
        return text.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    /** No album has so long a name, and the patterns need not cope with one. */
    boolean isTooLong() {
        return text.length() > LONGEST;
    }

    /** Returns a line for each name where {@code ls} has put several etree names side by side, and else this one. */
    Stream<ListLine> columns() {
        List<String> names = List.of(text.strip().split("\\s++", -1));
        return names.size() > 1 && !isTooLong() && names.stream().allMatch(name -> EtreeName.parse(name) != null)
                ? names.stream().map(name -> new ListLine(number, name, false))
                : Stream.of(this);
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
        plain = ADDRESS.matcher(TAG.matcher(plain).replaceAll("")).replaceAll("");
        int start = Texts.skip(plain, 0, FRAME);
        return plain.substring(start, Math.max(start, Texts.skipBack(plain, plain.length(), FRAME)));
    }
}
