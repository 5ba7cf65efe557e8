package musiclist.sheets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.text.Lengths;
import musiclist.text.Texts;

/**
 * One line of an info file, by what it can mean for a setlist.
 *
 * @param disc the disc or set of a marked line, else 0
 * @param number the track of a marked or numbered line, else 0
 */
record InfoLine(Kind kind, int disc, int number, String title) {
    enum Kind {
        BLANK,
        /** {@code Set 1:}, {@code Disc Two}, {@code Encore}. */
        HEADING,
        /** {@code Notes:}, under which numbered lines are no songs. */
        NOTES,
        /** {@code d1t01 Title}. */
        MARKED,
        /** {@code 01. Title}. */
        NUMBERED,
        /** A few words that could be a title. */
        PLAIN,
        /** Prose, dates, lineage, checksums and file listings. */
        OTHER
    }

    private static final int LONGEST_LINE = 200;
    private static final int LONGEST_PLAIN_TITLE = 70;
    private static final String TIME = "[(\\[]?\\d{1,3}:\\d\\d(?:[:.]\\d{1,3}){0,2}[)\\]]?";
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+\\.?";

    private static final Pattern LISTING =
            Pattern.compile("(?i)\\p{XDigit}{32}|\\.(?:flac|shn|wav|mp3|ape|wv|aiff?|ogg|m4a)\\b");
    private static final Pattern HEADING = Pattern.compile("(?i)\\W*+(?:(?:set|dis[ck]|cd|side)\\W{0,3}"
            + "(?:\\d{1,2}|[ivx]{1,4}|[ab]|one|two|three|four|five|six)|(?:first|second|third|1st|2nd|3rd) set"
            + "|encores?(?: ?\\d)?|(?:set|track|song) ?list(?:ing)?|tracks|songs|e(?=:))"
            + "(?: of \\d| cont\\w*)?\\W*+(?:(?<=[-/(\\[,] ?)(?:set|dis[ck]|cd|cont|\\d).*|" + TIME + ")?");
    private static final Pattern NOTES =
            Pattern.compile("(?i)\\W*+(?:\\w+ )?(?:notes?|comments?|flaws|lineage|personnel|line-?up)\\W*+");
    private static final Pattern MARKED = Pattern.compile(
            "(?i)(?:\\S*\\d[-._]?|[(\\[])?(?:c?d|s)(\\d{1,2})[-_. ]?t(\\d{1,3})(?![\\p{L}\\d])[-–—.:)\\]\\s]*+(.*)");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:t|track ?|[#(\\[])?(\\d{1,3})(?:[.)\\]]|:(?!\\d)|\\s|-(?!\\d))[-–—\\s]*+(.*)");
    private static final Pattern TRACK_START = Pattern.compile(
            "(?i)(?:\\S{0,30}\\d[-._]?)?(?:c?d|s)\\d\\d?[-_. ]?t\\d|[(\\[#t]?(?:\\d\\d?[.)\\]](?!\\d)|(?:0\\d|[12]|101)[-\\s:](?!\\d))"
                    + "|(?:set ?(?:\\d|i+|one|two)|encore) ?:");
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d[-./]\\d\\d?[-./]\\d\\d|\\b" + MONTH + ",? (?:\\d\\d?(?:st|nd|rd|th)?,? )?(?:19|20)\\d\\d");
    private static final Pattern NO_TITLE = Pattern.compile("(?i)^[\\w ]{1,20}:(?: |$)|^[*#%^@+]|[a-z]{2}\\.$|://"
            + "|[-(] ?(?:[a-z]+,? ){0,3}(?:vocals?|guitars?|bass|drums|keyboards?)\\)?$"
            + "|(?:^|> ?)(?:sbd|aud|dat|cdr?|eac|flac|shn|wav|reel|cass\\w*) ?(?:-?>|$)");
    private static final Pattern TIMES =
            Pattern.compile("^" + TIME + "[-\\s]++(?=\\S)|[-\\s]++" + TIME + "$|[(\\[]" + TIME + "$");
    private static final Pattern SEGUE = Pattern.compile("\\s*+(?:[-=–]*+>++|→)\\s*+");
    private static final Pattern EXTRAS = Pattern.compile("(?i)^(?:e|encore)\\d?: ?|\\s*+\\*++$|\\s++[#%^@+†]++$");

    static InfoLine of(String line) {
        String text = Texts.clean(line.replace('\u00A0', ' '));
        if (text.chars().noneMatch(Character::isLetterOrDigit)) {
            return untitled(Kind.BLANK);
        }
        if (text.length() > LONGEST_LINE || LISTING.matcher(text).find()) {
            return untitled(Kind.OTHER);
        }
        if (HEADING.matcher(text).matches()) {
            return untitled(Kind.HEADING);
        }
        return NOTES.matcher(text).matches() ? untitled(Kind.NOTES) : song(text);
    }

    static boolean isSetOrTrack(String text) {
        return text.length() <= LONGEST_LINE && (HEADING.matcher(text).matches() || TRACK_START.matcher(text).lookingAt());
    }

    private static InfoLine song(String text) {
        Matcher marked = MARKED.matcher(text);
        if (marked.matches()) {
            return titled(
                    Kind.MARKED, Integer.parseInt(marked.group(1)), Integer.parseInt(marked.group(2)), marked.group(3));
        }
        Matcher date = DATE.matcher(text);
        boolean dated = date.find();
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches() && !(dated && date.start() <= numbered.start(2))) {
            return titled(Kind.NUMBERED, 0, Integer.parseInt(numbered.group(1)), numbered.group(2));
        }
        InfoLine plain = titled(Kind.PLAIN, 0, 0, text);
        boolean title = !dated
                && text.length() <= LONGEST_PLAIN_TITLE
                && !NO_TITLE.matcher(plain.title()).find();
        return title ? plain : untitled(Kind.OTHER);
    }

    private static InfoLine titled(Kind kind, int disc, int number, String text) {
        String title = SEGUE.matcher(withoutExtras(text)).replaceAll(" > ").strip();
        if (title.endsWith(" >")) {
            title = withoutExtras(title.substring(0, title.length() - 2)) + " >";
        }
        boolean onlyTime =
                Lengths.parse(title) != null || title.chars().noneMatch(c -> c == '?' || Character.isLetterOrDigit(c));
        return onlyTime ? untitled(Kind.OTHER) : new InfoLine(kind, disc, number, title);
    }

    /** Drops times, footnote marks and the mark of an encore. */
    private static String withoutExtras(String text) {
        String timeless = TIMES.matcher(EXTRAS.matcher(text).replaceAll("")).replaceAll("");
        return EXTRAS.matcher(timeless).replaceAll("").strip();
    }

    private static InfoLine untitled(Kind kind) {
        return new InfoLine(kind, 0, 0, "");
    }
}
