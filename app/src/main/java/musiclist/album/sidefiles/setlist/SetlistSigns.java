package musiclist.album.sidefiles.setlist;

import java.util.List;
import java.util.regex.Pattern;
import musiclist.album.sidefiles.setlist.SetlistLine.Kind;

/** Tells an unnumbered setlist from a verse or a list of people that happens to have a line for each file. */
final class SetlistSigns {
    private static final int MOST_MEAN_WORDS = 6;
    private static final int MOST_MEAN_WORDS_IN_LOWER_CASE = 4;
    private static final int LONGEST_LINE = 200;
    private static final Pattern REMARK = Pattern.compile(" ?[(\\[].*");
    private static final Pattern LOWER_CASE_WORD =
            Pattern.compile(" (?!(?:the|and|for|from|with|into|der|die|das|les|des|del)\\b)\\p{Ll}{3}");
    private static final Pattern LYRICS = Pattern.compile("(?i)\\W*+(?:(?:chorus|refrain|verse ?\\d?)\\W*+"
            + "|.{0,60}\\blyrics\\W*+|(?:words|lyrics)(?: (?:and|&) music)? by .*)");
    private static final Pattern RECORDING = Pattern.compile("(?i)\\W*+(?:source|lineage|taper|venue)\\b");
    private static final Pattern OTHER_LIST = Pattern.compile(
            "(?i)(?:\\b(?:thanks(?: to)?|credits|members|band:|featuring|guests|crew|are|is|were|by|discography|albums"
                    + "|contents|files|equipment|gear|dates|available))\\W*+$");

    private SetlistSigns() {}

    /** Titles are short, the more so where they are written as sentences are. */
    static boolean areShort(List<SetlistLine> songs) {
        int titles = 0;
        int words = 0;
        for (SetlistLine song : songs) {
            for (String title : REMARK.matcher(song.title()).replaceFirst("").split(" [>/] ?", -1)) {
                titles += title.isEmpty() ? 0 : 1;
                words += title.isEmpty() ? 0 : title.split(" ", -1).length;
            }
        }
        return words <= titles * (haveCapitals(songs) ? MOST_MEAN_WORDS : MOST_MEAN_WORDS_IN_LOWER_CASE);
    }

    /** With no heading, the text must name a show above the songs, or hold little more than titles with capitals. */
    static boolean needNoHeading(List<SetlistLine> songs, List<SetlistLine> lines) {
        List<SetlistLine> written = lines.stream()
                .filter(line -> !line.is(Kind.BLANK) && line.text().length() <= LONGEST_LINE)
                .toList();
        int start = written.indexOf(songs.get(0));
        List<SetlistLine> above = start < 0 ? written : written.subList(0, start);
        if (written.stream().anyMatch(line -> LYRICS.matcher(line.text()).matches())
                || (start > 0 && announcesOtherList(written.get(start - 1)))) {
            return false;
        }
        return above.stream().anyMatch(SetlistLine::hasDate)
                || written.stream()
                        .anyMatch(line -> RECORDING.matcher(line.text()).lookingAt())
                || (haveCapitals(songs) && written.size() <= 2 * songs.size());
    }

    private static boolean announcesOtherList(SetlistLine line) {
        return OTHER_LIST.matcher(line.text()).find();
    }

    private static boolean haveCapitals(List<SetlistLine> songs) {
        long lowerCase = songs.stream()
                .map(song -> REMARK.matcher(song.title()).replaceFirst(""))
                .filter(title -> LOWER_CASE_WORD.matcher(title).find())
                .count();
        return 2 * lowerCase <= songs.size();
    }
}
