package musiclist.work.trade.theirs.documents;

import java.util.List;
import java.util.regex.Pattern;
import musiclist.base.report.Monitor;

/** Decides which sheets of a workbook are read: not the hidden ones, and of ml's own workbook only the albums. */
final class WorkbookSheets {
    private static final Pattern WITHOUT_ALBUMS = Pattern.compile("(?:Tracks|Artists|Totals)(?: \\d+)?");

    private final boolean own;

    WorkbookSheets(List<String> names) {
        own = names.containsAll(List.of("Albums", "Artists", "Totals"));
    }

    static void noteHidden(String name, Monitor monitor) {
        monitor.note("The hidden sheet \"" + CellGrid.oneLine(name) + "\" was left out.");
    }

    boolean mayHoldAlbums(String name) {
        return !own || !WITHOUT_ALBUMS.matcher(name).matches();
    }

    ListDocument document(List<ListDocument.Part> sheets) {
        return new ListDocument(
                ListDocument.WORKBOOK,
                sheets.stream().filter(sheet -> mayHoldAlbums(sheet.name())).toList(),
                own);
    }
}
