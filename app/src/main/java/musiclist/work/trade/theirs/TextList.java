package musiclist.work.trade.theirs;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;

/** Reads a text as a spreadsheet if a row names its columns, and else line by line. */
final class TextList {
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

    private TextList() {}

    static TheirList read(String typed, ListHints hints, DateReader dates, Monitor monitor) throws IOException {
        String text = TERMINAL_COLOUR.matcher(typed).replaceAll("");
        if (text.isBlank()) {
            throw new IOException("it is empty");
        }
        List<ListLine> lines = ListLine.allOf(text);
        HeaderSearch.Found found = LineReading.isExported(lines)
                ? null
                : HeaderSearch.in(text.replace("\r\n", "\n").replace('\r', '\n') + "\n")
                        .orElse(null);
        if (found != null && isSure(found.header(), lines)) {
            return SheetList.read(found, hints, dates, monitor);
        }
        TheirList list = LineList.read(lines, hints, dates, monitor);
        return found != null && list.albums().isEmpty()
                ? SheetList.read(found, hints, dates, monitor)
                : LineList.requireAlbum(list);
    }

    /** The lines "Venue: Hall" and "Who - 1977-05-08 - Hall" name two columns too. */
    private static boolean isSure(HeaderRow header, List<ListLine> lines) {
        boolean first = lines.stream()
                .limit(header.row().number() - 1L)
                .allMatch(line -> line.text().isBlank());
        boolean spreadsheet =
                ",;\t".indexOf(header.separator()) >= 0 && header.row().text().indexOf(':') < 0;
        return header.isUnmistakable()
                || (DateFinder.daysIn(header.row().text()).isEmpty()
                        && (first || spreadsheet || header.has(ColumnKind.ARTIST)));
    }
}
