package musiclist.work.trade.theirs.lines;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import musiclist.base.text.Texts;

/** Reads the aligned columns of ml's text list. The indent tells artists and albums from notes and tracks. */
final class ExportedText {
    private static final Pattern CELL = Pattern.compile("\\S++(?: \\S++)*+");
    private static final Pattern TRACK = Pattern.compile(" {4,}+\\d++(?:-\\d++)?\\.(?:  .*)?");
    private static final Set<String> HEADINGS = Set.of(
            "Artist", "Country", "Date", "Title", "Length", "Format", "Options", "Tracks", "MB", "Added", "Folder",
            "Source", "Venue", "City", "Lineage", "Taper");
    private static final Set<String> RIGHT_ALIGNED = Set.of("Length", "Tracks", "MB");
    private static final int BELOW_ARTIST = 2;
    private static final int BELOW_ALBUM = 4;

    private final ExportedList list;
    private List<MatchResult> headings = List.of();
    private int margin;
    private boolean datesFirst;

    ExportedText(ExportedList list) {
        this.list = list;
    }

    void read(List<ListLine> all) {
        List<ListLine> lines = body(all);
        margin = lines.stream().anyMatch(line -> indent(line) == BELOW_ARTIST) ? BELOW_ARTIST : 0;
        datesFirst = lines.stream()
                .anyMatch(line -> indent(line) == margin
                        && ExportedRow.isDate(cells(line).get(0).group()));
        boolean inTracks = false;
        boolean inNotes = false;
        for (ListLine line : lines) {
            int indent = indent(line);
            inTracks =
                    indent > margin && (inTracks || TRACK.matcher(line.text()).matches());
            if (indent == 0 && margin > 0) {
                list.artist(line.text().strip());
                inNotes = true;
            } else if (indent >= margin && indent != margin + BELOW_ALBUM && !inTracks && !(inNotes && isNote(line))) {
                list.add(line, row(line));
                inNotes = false;
            }
        }
    }

    /** Returns the lines below the title and the columns' headings. */
    private List<ListLine> body(List<ListLine> lines) {
        int start = 1
                + IntStream.range(0, lines.size())
                        .filter(at -> lines.get(at).text().matches("=++\\s*+"))
                        .findFirst()
                        .orElse(-1);
        while (start < lines.size() && indent(lines.get(start)) < 0) {
            start++;
        }
        if (start < lines.size() && isHeadings(cells(lines.get(start)))) {
            headings = cells(lines.get(start++));
        }
        return lines.subList(start, lines.size());
    }

    private static boolean isHeadings(List<MatchResult> cells) {
        return cells.stream().anyMatch(cell -> HEADINGS.contains(cell.group()))
                && cells.stream()
                        .allMatch(cell ->
                                HEADINGS.contains(cell.group()) || cell.group().matches("[^a-z]++"));
    }

    /** An artist's note has the indent of an album, but no columns. */
    private boolean isNote(ListLine line) {
        List<MatchResult> cells = cells(line);
        String text = cells.get(0).group();
        return cells.size() == 1
                && indent(line) == margin
                && !ExportedRow.isDate(text)
                && (datesFirst || text.endsWith(".") || text.startsWith("See also: ") || LineWords.isSentence(text));
    }

    private ExportedRow row(ListLine line) {
        ExportedRow row = new ExportedRow();
        List<MatchResult> cells = cells(line);
        int column = -1;
        for (int at = 0; at < cells.size(); at++) {
            MatchResult cell = cells.get(at);
            if (!headings.isEmpty()) {
                column = nearestColumn(cell, column + 1, headings.size() - (cells.size() - at));
                row.put(headings.get(column).group(), cell.group());
            } else if (datesFirst && cell.start() == margin) {
                row.put("Date", cell.group());
            } else {
                row.put(cell.group(), !datesFirst);
            }
        }
        return row;
    }

    /** A long cell or a wide letter shifts the rest of its row. */
    private int nearestColumn(MatchResult cell, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .boxed()
                .min(Comparator.comparingInt(column -> distance(cell, headings.get(column))))
                .orElse(Math.min(first, headings.size() - 1));
    }

    private static int distance(MatchResult cell, MatchResult heading) {
        return Math.abs(
                RIGHT_ALIGNED.contains(heading.group()) ? cell.end() - heading.end() : cell.start() - heading.start());
    }

    private static List<MatchResult> cells(ListLine line) {
        return CELL.matcher(line.text()).results().toList();
    }

    /** Returns -1 for a blank line. */
    private static int indent(ListLine line) {
        return line.text().isBlank() ? -1 : Texts.skip(line.text(), 0, " ");
    }
}
