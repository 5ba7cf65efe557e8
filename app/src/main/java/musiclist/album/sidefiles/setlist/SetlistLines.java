package musiclist.album.sidefiles.setlist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.album.sidefiles.setlist.SetlistLine.Kind;
import musiclist.base.text.Texts;

/** Splits an info text into lines that hold one heading or one numbered song each, and leaves out its notes. */
final class SetlistLines {
    private static final int MOST_CHARACTERS = 128_000;
    private static final int MOST_LINES = 3000;
    private static final int LONGEST_LINE = 3000;
    private static final int FEWEST_BARE_NUMBERS = 3;

    private static final Pattern HEADING_IN_FRONT = Pattern.compile(
            "(?i)[(\\[]?" + SetlistLine.HEADING_WORDS
                    + "(?:[)\\]:]{0,2} ++(?=\\d\\d?[.)] ?\\D|0?1 \\p{L})|: ++(?=[\\p{L}\"'])(?!set|dis[ck]|cd|cont|total|time))");
    private static final Pattern FIRST_NUMBER = Pattern.compile("(\\d\\d?)[.) ]");
    private static final Pattern LEADING_TIME = Pattern.compile("(?:\\S{0,40}\\d[-.:) ]{1,4})?" + SongTitle.TIME);

    private SetlistLines() {}

    static List<SetlistLine> of(String text) {
        List<String> lines = new ArrayList<>();
        // A line end that was converted twice is CR CR LF.
        text.substring(0, Math.min(text.length(), MOST_CHARACTERS))
                .replace("\r\r\n", "\n")
                .lines()
                .limit(MOST_LINES)
                .forEach(line -> split(Texts.clean(line.replace('\u00A0', ' ')), lines));
        boolean timesLead = lines.stream()
                        .filter(line -> LEADING_TIME.matcher(line).lookingAt())
                        .count()
                > 1;
        return outsideNotes(
                lines.stream().map(line -> SetlistLine.of(line, timesLead)).toList());
    }

    private static void split(String line, List<String> lines) {
        if (line.length() > LONGEST_LINE) {
            lines.add(line);
            return;
        }
        Matcher heading = HEADING_IN_FRONT.matcher(line);
        int start = heading.lookingAt() ? heading.end() : 0;
        if (start > 0) {
            lines.add(line.substring(0, start).strip());
        }
        lines.addAll(runOn(line.substring(start)));
    }

    /** Splits "1. Opener 2. Closer". A number without its dot counts only in a longer run. */
    private static List<String> runOn(String line) {
        Matcher first = FIRST_NUMBER.matcher(line);
        if (!first.lookingAt()) {
            return List.of(line);
        }
        List<String> songs = new ArrayList<>();
        boolean allDotted = true;
        int start = 0;
        for (int number = Integer.parseInt(first.group(1)) + 1; ; number++) {
            int dotted = find(line, start, number, true);
            int next = dotted >= 0 ? dotted : find(line, start, number, false);
            if (next < 0) {
                break;
            }
            allDotted &= dotted >= 0;
            songs.add(line.substring(start, next).strip());
            start = next;
        }
        songs.add(line.substring(start));
        return allDotted || songs.size() >= FEWEST_BARE_NUMBERS ? songs : List.of(line);
    }

    /** Returns where a song with this number starts after the one at an index, or -1. */
    private static int find(String line, int from, int number, boolean dotted) {
        String digits = Integer.toString(number);
        for (int at = line.indexOf(digits, from + 4); at > 0; at = line.indexOf(digits, at + 1)) {
            int start = line.charAt(at - 1) == '0' ? at - 1 : at;
            int end = at + digits.length();
            char sign = Texts.charAt(line, end);
            char next = Texts.charAt(line, Texts.skip(line, end + 1, " -"));
            boolean follows = dotted
                    ? sign == '.' || (sign == ')' && line.lastIndexOf('(', at) <= line.lastIndexOf(')', at))
                    : sign == ' ' && Character.isUpperCase(next);
            boolean isDecimal = Texts.isDigit(Texts.charAt(line, end + 1));
            if (line.charAt(start - 1) == ' ' && follows && !isDecimal && next != 0) {
                return start;
            }
        }
        return -1;
    }

    /** Notes run from their heading to the end of their paragraph, or to the next set. */
    private static List<SetlistLine> outsideNotes(List<SetlistLine> lines) {
        List<SetlistLine> outside = new ArrayList<>();
        boolean inNotes = false;
        Kind before = Kind.BLANK;
        for (SetlistLine line : lines) {
            Kind kind = line.kind();
            boolean ends = kind == Kind.HEADING || (kind == Kind.BLANK && before != Kind.NOTES);
            inNotes = kind == Kind.NOTES || (inNotes && !ends);
            before = kind == Kind.BLANK ? before : kind;
            if (!inNotes) {
                outside.add(line);
            }
        }
        return outside;
    }
}
