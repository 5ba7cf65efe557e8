package musiclist.work.trade.theirs;

import java.io.IOException;
import java.util.stream.Collectors;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.theirs.documents.ListDocument;

/** Reads the albums in the sheets of a workbook, or in the tables and lines of a web page. */
final class DocumentList {
    private DocumentList() {}

    static TheirList read(ListDocument document, ListHints hints, DateReader dates, Monitor monitor)
            throws IOException {
        String text = document.parts().stream()
                .flatMap(part -> part.rows().stream())
                .map(row -> String.join("\t", row.cells()))
                .collect(Collectors.joining("\n"));
        return SheetList.read(text, hints, dates, monitor);
    }
}
