package musiclist.album.sidefiles.setlist;

import static musiclist.album.sidefiles.setlist.SongTitle.TIME;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.audio.AudioReader;
import musiclist.base.dates.DatePatterns;

/**
 * One line of an info file, by what it can mean for a setlist.
 *
 * @param disc the disc or set of a marked line, else 0
 * @param number the track of a marked or numbered line, else 0
 * @param text the line as it was typed
 */
record SetlistLine(Kind kind, int disc, int number, String title, String text) {
    enum Kind {
        /** An empty line, a rule, or a total time. */
        BLANK,
        /** {@code Set 1:}, {@code Disc Two}, {@code Encore}. */
        HEADING,
        /** {@code Notes:}, under which numbered lines are no songs. */
        NOTES,
        /** {@code d1t01 Title}, {@code 1-01 Title}. */
        MARKED,
        /** {@code 01. Title}. */
        NUMBERED,
        /** A few words that could be a title. */
        PLAIN,
        /** {@code Suite: Low Tide}, which is a title only between titles. */
        WITH_COLON,
        /** Prose, dates, lineage, checksums, file listings and the rows of reports. */
        OTHER
    }

    static final String HEADING_WORDS = "(?:(?:set|dis[ck]|cd|side)\\W{0,3}"
            + "(?:\\d{1,2}|[ivx]{1,4}|[ab]|one|two|three|four|five|six|seven|eight|nine|ten)"
            + "|(?:first|second|third|1st|2nd|3rd|acoustic|electric|main) (?:set|encore)|encores?(?: ?\\d)?"
            + "|(?:set|track|song) ?list(?:ing)?|tracks|songs|bonus tracks?"
            + "|(?:e\\d?|set|acoustic|electric|filler|bonus|soundcheck|(?:early|late) show)(?=:))";

    private static final int LONGEST_LINE = 200;
    private static final int LONGEST_PLAIN_TITLE = 70;
    private static final int FEWEST_DATE_DIGITS = 4;

    private static final String MARK =
            "(?:\\S{0,40}\\d[-._]?|[(\\[])?(?:c?d|s)(\\d{1,2})[-_. ]?t(\\d{1,3})(?![\\p{L}\\d])";

    private static final Pattern LISTING =
            Pattern.compile("(?i)\\p{XDigit}{32}|\\.(?:" + AudioReader.COMMON_EXTENSIONS + ")\\b");
    private static final Pattern HEADING = Pattern.compile("(?i)\\W*+" + HEADING_WORDS
            + "(?: of \\d| cont\\w*)?\\W*+(?:(?<=[-–/(\\[,:] ?)(?:set|dis[ck]|cd|cont|encore|total|time|\\d).*|" + TIME
            + "\\W*+)?");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)\\W*+(?:total|(?:running|playing|disc|run) ?time|length|duration|tt|time(?=:))\\b[a-z ]{0,20}+\\W*+\\d.*"
                    + "|[(\\[]?" + TIME + "[)\\]]?");
    private static final Pattern NOTES = Pattern.compile(
            "(?i)\\W*+(?:[\\w']+ )?(?:notes?|comments?|flaws|faults|issues|lineage|personnel|musicians|line-?up)\\W*+");
    private static final Pattern MARKED = Pattern.compile("(?i)" + MARK + "[-–—.:)\\]\\s]*+(.*)");
    private static final Pattern DISC_AND_TRACK =
            Pattern.compile("([1-9])[-.]([0-3]\\d)[.:)]?\\s[-–—\\s]*+(\\P{Ll}.*)");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:t|track ?|[#(\\[])?(\\d{1,3})(?:\\.\\)|[.)\\]_]|:(?!\\d)|\\s|-(?!\\d))[-–—:\\s]*+(.*)");
    private static final Pattern TRACK_START = Pattern.compile(
            "(?i)" + MARK
                    + "|[(\\[#t]?(?:\\d\\d?[.)\\]](?!\\d)|(?:0\\d|[12]|10[12])[-\\s:](?!\\d))|(?:set ?(?:\\d|i+|one|two)|encore) ?:");
    private static final Pattern DATE = Pattern.compile("(?i)" + DatePatterns.DATE_IN_PROSE);
    private static final Pattern NO_TITLE =
            Pattern.compile("(?i):$|^[#@+]|(?<!\\b(?:etc|jr))(?<=[a-z]{2})\\.$|://|^thanks\\b(?! for the m)"
                    + "|^enjoy\\W*$|\\b(?:by|source|lineage|taper|transfer|notes?|venue|date|location|quality|band|artist) ?:"
                    + "|(?:[-:]|^[^(]*\\((?!\\S+ on )) ?(?:[a-z]+,? ){0,3}(?:vocals?|guitars?|bass|drums|keyboards?)\\)?$"
                    + "|(?:^|> ?)(?:sbd|aud|dat|cdr?|eac|flac|shn|wav|reel|cass\\w*) ?(?:-?>|$)");
    private static final Pattern FOOTNOTE = Pattern.compile("[*%^†]++ ?(?:\\p{Ll}|[-=]|With |First )");
    private static final Pattern LABEL = Pattern.compile("[\\w ]{1,20}: ");

    /** Reads a line that has no control characters. See {@link SongTitle#of} for the flag. */
    static SetlistLine of(String text, boolean timesLead) {
        if (text.chars().noneMatch(Character::isLetterOrDigit)) {
            return untitled(Kind.BLANK, text);
        }
        if (text.length() > LONGEST_LINE || LISTING.matcher(text).find()) {
            return untitled(Kind.OTHER, text);
        }
        if (HEADING.matcher(text).matches()) {
            return untitled(Kind.HEADING, text);
        }
        if (TOTAL.matcher(text).matches()) {
            return untitled(Kind.BLANK, text);
        }
        if (ReportRows.isRow(text)) {
            return untitled(Kind.OTHER, text);
        }
        return NOTES.matcher(text).matches() ? untitled(Kind.NOTES, text) : song(text, timesLead);
    }

    static boolean isSetOrTrack(String text) {
        return TRACK_START.matcher(text).lookingAt()
                || (text.length() <= LONGEST_LINE && HEADING.matcher(text).matches());
    }

    boolean hasDate() {
        return text.length() <= LONGEST_LINE && DATE.matcher(text).find();
    }

    boolean is(Kind other) {
        return kind == other;
    }

    private static SetlistLine song(String text, boolean timesLead) {
        Matcher marked = MARKED.matcher(text);
        if (marked.matches() || marked.usePattern(DISC_AND_TRACK).matches()) {
            String title = SongTitle.of(marked.group(3), timesLead);
            return titled(
                    Kind.MARKED, Integer.parseInt(marked.group(1)), Integer.parseInt(marked.group(2)), title, text);
        }
        Matcher date = DATE.matcher(text);
        boolean dated = text.chars().filter(Character::isDigit).count() >= FEWEST_DATE_DIGITS && date.find();
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches() && !(dated && date.start() <= numbered.start(2))) {
            String title = SongTitle.of(numbered.group(2), timesLead);
            return titled(Kind.NUMBERED, 0, Integer.parseInt(numbered.group(1)), title, text);
        }
        return dated ? untitled(Kind.OTHER, text) : plain(text, timesLead);
    }

    /** Reads text that has no number in front, so that "500 Miles" is a title. */
    static SetlistLine plain(String text, boolean timesLead) {
        if (text.length() > LONGEST_LINE || FOOTNOTE.matcher(text).lookingAt()) {
            return untitled(Kind.OTHER, text);
        }
        String title = SongTitle.of(text, timesLead);
        int remark = title.indexOf(" (");
        if ((remark < 0 ? title.length() : remark) > LONGEST_PLAIN_TITLE
                || NO_TITLE.matcher(title).find()) {
            return untitled(Kind.OTHER, text);
        }
        return titled(LABEL.matcher(title).lookingAt() ? Kind.WITH_COLON : Kind.PLAIN, 0, 0, title, text);
    }

    private static SetlistLine titled(Kind kind, int disc, int number, String title, String text) {
        return title.isEmpty() ? untitled(Kind.OTHER, text) : new SetlistLine(kind, disc, number, title, text);
    }

    private static SetlistLine untitled(Kind kind, String text) {
        return new SetlistLine(kind, 0, 0, "", text);
    }
}
