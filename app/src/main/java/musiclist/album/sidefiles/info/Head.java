package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.album.naming.Regions;
import musiclist.album.naming.Towns;
import musiclist.album.naming.WordTable;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.FoundDate;

/**
 * The head of an info text: the lines above the setlist, which may name the show.
 *
 * @param end the index of the first line of the text that is below the head
 */
record Head(List<Row> rows, int end) {
    /**
     * A line of the head.
     *
     * @param paragraph rows have the same number if no blank line, label or sentence is between them
     * @param phrases see {@link HeadPhrases#of}
     */
    record Row(String text, int paragraph, List<FoundDate> days, List<String> phrases) {}

    private static final int MOST_LINES = 24;
    private static final int LONGEST_ROW = 200;
    private static final int FEWEST_SONGS = 4;

    /** The second guess in "May 8 (9?), 1977". */
    private static final Pattern OTHER_DAY = Pattern.compile("(?<=\\d) ?\\((?:or )?\\d\\d?\\??\\)");

    /** Lines with these words are about another day or place than the show's. */
    private static final Set<String> OTHER_OCCASIONS = WordTable.of("""
            transferred transfered uploaded seeded reseeded posted torrented downloaded generated created encoded
            converted ripped released updated edited revised compiled filler bonus aired rebroadcast born died copyright
            http https www
            """);

    static Head of(List<InfoLine> lines) {
        List<Row> rows = new ArrayList<>();
        int paragraph = 0;
        int count = 0;
        int at = 0;
        for (; at < lines.size() && count < MOST_LINES; at++) {
            InfoLine line = lines.get(at);
            if (!line.isBlank() && count++ > 0 && startsSetlist(line)) {
                break;
            }
            if (isRow(line) && !Prose.includes(lines, at) && !isBanner(line)) {
                rows.add(row(line, paragraph));
            } else {
                paragraph++;
            }
        }
        return new Head(beforeSongs(rows), at);
    }

    /** Returns the lines below the head that start with "Recorded", each with a following "at Old Mill". */
    static Head ofCredits(List<InfoLine> lines, int from) {
        List<Row> rows = new ArrayList<>();
        for (int at = from; at < lines.size() && rows.isEmpty(); at++) {
            InfoLine line = lines.get(at);
            boolean isCredit = line.label() == Label.SHOW
                    || FoldedWords.at(line.words(), 0).equals("recorded");
            if (isCredit && isRow(line) && !line.words().contains("by")) {
                rows.add(row(line, 0));
                InfoLine next = lines.get(Math.min(at + 1, lines.size() - 1));
                if (FoldedWords.at(next.words(), 0).equals("at") && isRow(next)) {
                    rows.add(row(next, 0));
                }
            }
        }
        return new Head(rows, lines.size());
    }

    /** "1 May 1977" and "2 CDs" start as songs do. */
    private static boolean startsSetlist(InfoLine line) {
        if (!line.isSetOrTrack()
                || (line.words().size() == 2
                        && ProperNames.isTechnical(line.words().get(1)))) {
            return false;
        }
        List<FoundDate> days = DateFinder.daysIn(line.text());
        return days.isEmpty() || days.get(0).start() > 0;
    }

    private static boolean isRow(InfoLine line) {
        return !line.isBlank()
                && (line.label() == Label.NONE
                        || line.label() == Label.SHOW
                        || isTitleWithColon(line)
                        || hasPresenter(line))
                && line.text().length() <= LONGEST_ROW
                && !FoldedWords.hasAny(line.words(), OTHER_OCCASIONS)
                && !ProperNames.isMusician(line.text())
                && !line.isChain()
                && !OtherTexts.isListing(line);
    }

    /** A line that also gives a day or a name is no banner. */
    private static boolean isBanner(InfoLine line) {
        String text = Banners.withoutPresenter(line.text());
        if (text.isEmpty() || Banners.isGreeting(text)) {
            return true;
        }
        return Banners.isNotice(text)
                && DateFinder.daysIn(text).isEmpty()
                && HeadPhrases.of(text, List.of()).stream().allMatch(String::isEmpty);
    }

    /** In "The Kites: Old Mill, 8 May 1977" a name stands where a label would. */
    private static boolean isTitleWithColon(InfoLine line) {
        if (line.label() != Label.OTHER) {
            return false;
        }
        List<String> name = FoldedWords.of(line.text().substring(0, line.text().indexOf(':')));
        return name.size() > 1
                && line.value().contains(",")
                && !ProperNames.mentionsOccasion(name)
                && !name.contains("date")
                && !FoldedWords.hasAny(name, OTHER_OCCASIONS)
                && name.stream().noneMatch(ProperNames::isTechnical)
                && !DateFinder.daysIn(line.value()).isEmpty();
    }

    private static boolean hasPresenter(InfoLine line) {
        return line.label() == Label.OTHER
                && Banners.withoutPresenter(line.text()).equals(line.value());
    }

    private static Row row(InfoLine line, int paragraph) {
        String text = Banners.withoutPresenter(line.label() == Label.SHOW ? line.value() : line.text());
        List<FoundDate> days = DateFinder.daysAndVersionsIn(text);
        if (days.isEmpty() && text.contains("(")) {
            text = OTHER_DAY.matcher(text).replaceFirst("");
            days = DateFinder.daysAndVersionsIn(text);
        }
        return new Row(text, paragraph, days, HeadPhrases.of(text, days));
    }

    /** A later paragraph of several lines with no day and no town is a setlist without numbers, or the musicians. */
    private static List<Row> beforeSongs(List<Row> rows) {
        int start = 0;
        for (int at = 1; at <= rows.size(); at++) {
            if (at == rows.size() || rows.get(at).paragraph != rows.get(start).paragraph) {
                List<Row> paragraph = rows.subList(start, at);
                if (start > 0
                        && paragraph.size() >= FEWEST_SONGS
                        && paragraph.stream().noneMatch(Head::hasDayOrTown)) {
                    return rows.subList(0, start);
                }
                start = at;
            }
        }
        return rows;
    }

    private static boolean hasDayOrTown(Row row) {
        for (String phrase : row.phrases) {
            String last = phrase.substring(phrase.lastIndexOf(',') + 1).strip();
            if (phrase.contains(",") && (Regions.isRegion(last) || Towns.isKnown(last))) {
                return true;
            }
        }
        return !row.days.isEmpty();
    }
}
