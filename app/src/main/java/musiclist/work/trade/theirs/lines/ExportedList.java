package musiclist.work.trade.theirs.lines;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.album.naming.ArtistName;
import musiclist.base.report.Monitor;

/** Reads ml's own text, Markdown and BBCode lists, which end in a line of totals. */
final class ExportedList {
    private static final Pattern TOTALS =
            Pattern.compile("\\d++ artists?, (\\d{1,9}) albums?(?:, \\d++ tracks?)?(?:, total length [\\d:]++)?\\s*+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern CELL_END = Pattern.compile(" \\|(?: |$)");

    private final LineReading reading;
    private final KnownArtists known;
    private final String givenArtist;
    private String owner = "";

    private ExportedList(String format, String givenArtist, KnownArtists known) {
        reading = new LineReading("ml's " + format + " list");
        this.givenArtist = givenArtist;
        this.known = known;
    }

    /** Returns the index of the line of totals, or -1. */
    static int totalsIn(List<ListLine> lines) {
        return IntStream.range(0, lines.size())
                .filter(at -> TOTALS.matcher(lines.get(at).text()).matches())
                .reduce(-1, Math::max);
    }

    static LineReading read(List<ListLine> all, String artist, KnownArtists known, Monitor monitor) {
        List<ListLine> lines = all.subList(0, totalsIn(all));
        boolean forum = lines.stream().anyMatch(line -> line.text().startsWith("[*]"));
        boolean markdown = lines.stream().anyMatch(line -> line.text().matches("#{1,3} .*|\\| --[-:] \\|.*"));
        ExportedList list = new ExportedList(forum ? "BBCode" : markdown ? "Markdown" : "text", artist, known);
        monitor.stopIfCancelled();
        if (forum) {
            lines.forEach(list::readBbcode);
        } else if (markdown) {
            list.readMarkdown(lines);
        } else {
            new ExportedText(list).read(lines);
        }
        list.reading.stateAlbums(all.stream()
                .map(line -> TOTALS.matcher(line.text()))
                .filter(Matcher::matches)
                .mapToInt(totals -> Integer.parseInt(totals.group(1)))
                .sum());
        all.stream()
                .skip(lines.size() + 1L)
                .filter(line -> !line.isEmpty())
                .forEach(line -> list.reading.reject(line, "it stands below the totals"));
        return list.reading;
    }

    void artist(String heading) {
        owner = ArtistName.parse(heading).name();
    }

    void add(ListLine line, ExportedRow row) {
        if (owner.isEmpty()) {
            row.takeArtist(known, !givenArtist.isEmpty());
        }
        if (row.isEmpty()) {
            reading.reject(line, "neither a date nor a title");
        } else {
            reading.add(row.entry(line, owner.isEmpty() ? givenArtist : owner));
        }
    }

    private void readBbcode(ListLine line) {
        String text = line.text().strip();
        if (text.startsWith("[*]")) {
            addSummary(line, text.substring("[*]".length()));
        } else if (text.startsWith("[b]") && !text.startsWith("[b][u]")) {
            String name = text.replaceAll("\\[/?b]", "");
            artist(known.has(name) ? name : name.replaceFirst(" \\([^()]++\\)$", ""));
        }
    }

    /** With tracks, each album is a heading: of the third level below artists, and else of the second. */
    private void readMarkdown(List<ListLine> lines) {
        boolean tables = false;
        for (int at = 0; at + 1 < lines.size(); at++) {
            tables |= isTableHead(lines, at) && !lines.get(at).text().startsWith("| No. |");
        }
        boolean artists = tables || lines.stream().anyMatch(line -> line.text().startsWith("### "));
        List<String> headings = List.of();
        for (int at = 0; at < lines.size(); at++) {
            ListLine line = lines.get(at);
            String text = line.text().strip();
            if (text.startsWith("## ") && artists) {
                artist(unescaped(text.substring(3)));
            } else if (text.startsWith("## ") || text.startsWith("### ")) {
                addSummary(line, unescaped(text.substring(text.indexOf(' ') + 1)));
            } else if (isTableHead(lines, at)) {
                headings = cells(text);
            } else if (tables && text.startsWith("| ") && !isTableHead(lines, at - 1)) {
                addRow(line, headings, cells(text));
            }
        }
    }

    private static boolean isTableHead(List<ListLine> lines, int at) {
        return at >= 0
                && at + 1 < lines.size()
                && lines.get(at).text().matches("\\| .*\\|")
                && lines.get(at + 1).text().matches("\\| --[-:] \\|.*");
    }

    private void addRow(ListLine line, List<String> headings, List<String> cells) {
        ExportedRow row = new ExportedRow();
        for (int column = 0; column < Math.min(headings.size(), cells.size()); column++) {
            row.put(headings.get(column), cells.get(column));
        }
        add(line, row);
    }

    private void addSummary(ListLine line, String summary) {
        ExportedRow row = new ExportedRow();
        Stream.of(summary.split(" · ", -1)).forEach(cell -> row.put(cell, true));
        add(line, row);
    }

    private static List<String> cells(String row) {
        return CELL_END.splitAsStream(row.substring(2))
                .map(ExportedList::unescaped)
                .toList();
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll("$1")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .strip();
    }
}
