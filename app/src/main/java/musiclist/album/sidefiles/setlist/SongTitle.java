package musiclist.album.sidefiles.setlist;

import java.util.regex.Pattern;
import musiclist.base.text.Texts;

/** Takes times, footnote marks and the marks of cuts and encores out of a setlist's titles. */
final class SongTitle {
    static final String TIME = "(?<![\\d:])\\d{1,3}:\\d\\d(?:[:.]\\d{1,3}){0,2}+";

    private static final String FOOTNOTES = "*#%^@+†‡§$~¹²³";
    private static final String LEFT_OVER = " ,;-–/\\|";

    private static final Pattern BRACKETED_TIME =
            Pattern.compile(" ?(?:[(\\[{](?=[^()\\[\\]{}]{0,80}?" + TIME + ")[^()\\[\\]{}]{0,99}+[)\\]}]|[(\\[]" + TIME
                    + "|" + TIME + "]|[(\\[]\\d\\d?(?:[.'m]\\d\\d[\"s]?)[)\\]])");
    private static final Pattern LEADING_TIME = Pattern.compile("^" + TIME + "[-– ]*+");
    private static final Pattern LATER_TIME =
            Pattern.compile("(?<=[^ ])(?<! at)[ .]{0,3}+" + TIME + "(?: ?min\\.?)?(?= ?(?:$|[-(\\[>*#%^@+]))");
    private static final Pattern SEGUE = Pattern.compile(" ?(?:[-=–]{0,3}+>++|→) ?");
    private static final Pattern REMARKS =
            Pattern.compile("(?i)^(?:e|enc|encore) ?\\d?: ?|^\\.{2,} | ?[(\\[]encore ?\\d?[)\\]]"
                    + "|(?<=.) ?(?:\\[\\d\\d?]|\\(\\d\\)|[(\\[][*#%^@+†]++[)\\]])|; (?:bonus|filler)\\b.*");
    private static final Pattern BLANKS = Pattern.compile("\\.{4,}+| {2,}+");

    private SongTitle() {}

    /**
     * Returns the title, with each segue as " > ". It is empty if nothing is left.
     *
     * @param timesLead whether the list has its times before the titles, so that 5:15 is no title
     */
    static String of(String text, boolean timesLead) {
        if (isOnlyWords(text)) {
            return text.strip();
        }
        String spaced = BLANKS.matcher(text).replaceAll(" ").strip();
        String timeless = spaced.indexOf(':') < 0 && spaced.indexOf('(') < 0 && spaced.indexOf('[') < 0
                ? spaced
                : withoutTimes(spaced, timesLead);
        String[] songs = SEGUE.split(REMARKS.matcher(timeless).replaceAll(""), -1);
        StringBuilder title = new StringBuilder();
        for (int at = 0; at < songs.length; at++) {
            String song = withoutMarks(songs[at]);
            title.append(song).append(song.isEmpty() || at == songs.length - 1 ? "" : " > ");
        }
        boolean hasName = title.chars().anyMatch(c -> c == '?' || Character.isLetterOrDigit(c));
        return hasName ? title.toString().strip() : "";
    }

    /** A shortcut: most titles are only words, and need no pattern. */
    private static boolean isOnlyWords(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean isInside = at > 0 && text.charAt(at - 1) != ' ' && (c == ' ' || c == '\'');
            if (!Character.isLetter(c) && !isInside) {
                return false;
            }
        }
        return true;
    }

    private static String withoutTimes(String text, boolean timesLead) {
        String rest = BRACKETED_TIME.matcher(text).replaceAll("").strip();
        rest = timesLead ? LEADING_TIME.matcher(rest).replaceFirst("") : rest;
        return LATER_TIME.matcher(rest).replaceAll("");
    }

    private static String withoutMarks(String song) {
        int start = Texts.skip(song, 0, LEFT_OVER + "*^%†‡");
        int end = song.length();
        while (end > start && (LEFT_OVER.indexOf(song.charAt(end - 1)) >= 0 || isFootnote(song, end - 1))) {
            end--;
        }
        return song.substring(start, end).replace("* (", " (");
    }

    /** The signs of "100%" and "Prelude in C#" belong to the title. */
    private static boolean isFootnote(String song, int at) {
        char sign = song.charAt(at);
        char before = Texts.charAt(song, at - 1);
        boolean isKey = sign == '#' && before >= 'A' && before <= 'G' && Texts.charAt(song, at - 2) == ' ';
        return FOOTNOTES.indexOf(sign) >= 0 && !isKey && !(sign == '%' && Texts.isDigit(before));
    }
}
