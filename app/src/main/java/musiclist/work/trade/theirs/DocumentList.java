package musiclist.work.trade.theirs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import musiclist.base.dates.DateColumn;
import musiclist.base.dates.DateOrder;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.TheirAlbum;
import musiclist.work.trade.theirs.documents.ListDocument;
import musiclist.work.trade.theirs.lines.ListLine;
import musiclist.work.trade.theirs.lines.WishLines;
import org.jspecify.annotations.Nullable;

/** Reads the albums in a workbook or a web page. All its sheets, tables and lines together settle the dates. */
final class DocumentList {
    private final ListDocument document;
    private final DocumentSections sections;
    private final DateColumn dates;

    private DocumentList(ListDocument document, DocumentSections sections, DateReader reader) {
        this.document = document;
        this.sections = sections;
        dates = new DateColumn(reader);
    }

    static TheirList read(ListDocument document, ListHints hints, DateReader reader, Monitor monitor)
            throws IOException {
        if (document.parts().stream().allMatch(part -> part.rows().isEmpty())) {
            throw new IOException("it is empty");
        }
        DocumentSections sections = new DocumentSections(document, hints, reader, monitor);
        TheirList list = new DocumentList(document, sections, reader).dated(hints.order(), reader, monitor);
        for (DocumentSections.Table table : sections.tables()) {
            if (list.albums().isEmpty() || !table.layout().entries().isEmpty()) {
                SheetList.checkColumns(table.header(), table.layout(), monitor);
            }
        }
        if (!list.albums().isEmpty()
                || (document.own()
                        && !sections.tables().isEmpty()
                        && list.unreadable().isEmpty())) {
            return list;
        }
        if (sections.tables().isEmpty()) {
            return LineList.requireAlbum(list);
        }
        throw new IOException(SheetList.whyNoAlbum(sections.tables().get(0).header(), list.unreadable()));
    }

    private TheirList dated(@Nullable DateOrder given, DateReader reader, Monitor monitor) {
        // A table whose header states the order has no say in that of the others.
        DateColumn stated = new DateColumn(reader);
        sections.tables()
                .forEach(table ->
                        SheetList.addDates(table.layout(), table.header().statedOrder() == null ? dates : stated));
        sections.texts().forEach(text -> LineList.addDates(text.reading(), dates));
        DateOrder inText = LineList.statedOrder(sections.texts().stream().map(DocumentSections.Text::reading));
        DateOrder order = document.own() ? given : SheetList.order(given != null ? given : inText, dates, monitor);
        List<TheirList> lists = new ArrayList<>();
        for (DocumentSections.Table table : sections.tables()) {
            DateOrder own = table.header().statedOrder();
            TheirList list = SheetList.dated(
                    table.layout(),
                    own == null ? dates : stated,
                    own == null || given != null ? order : own,
                    document.own());
            lists.add(inSheet(table.sheet(), table.belowWishes() ? asWishes(list) : list));
        }
        sections.texts()
                .forEach(text ->
                        lists.add(inSheet(text.sheet(), LineList.dated(text.reading(), dates, order, monitor))));
        return new TheirList(
                lists.stream().flatMap(list -> list.albums().stream()).toList(),
                joined(lists, TheirList::unreadable),
                joined(lists, TheirList::passedOver),
                document.kind());
    }

    /** The rows of a workbook stay sheet by sheet, since each sheet counts its own. */
    private List<TheirList.Unreadable> joined(
            List<TheirList> lists, Function<TheirList, List<TheirList.Unreadable>> rows) {
        Stream<TheirList.Unreadable> all = lists.stream().flatMap(list -> rows.apply(list).stream());
        return document.isWorkbook()
                ? all.toList()
                : all.sorted(Comparator.comparingInt(TheirList.Unreadable::line))
                        .toList();
    }

    private static TheirList asWishes(TheirList list) {
        return new TheirList(
                list.albums().stream().map(TheirAlbum::asWish).toList(),
                list.unreadable(),
                list.passedOver(),
                list.form());
    }

    /** Applies what a sheet's tab says: that its albums are wanted, and where a row is to be found. */
    private TheirList inSheet(String sheet, TheirList rows) {
        TheirList list = WishLines.goOnAfter(List.of(new ListLine(0, sheet, true))) ? asWishes(rows) : rows;
        if (sheet.isEmpty()
                || document.parts().stream()
                                .filter(part -> !part.rows().isEmpty())
                                .count()
                        == 1) {
            return list;
        }
        return new TheirList(
                list.albums().stream().map(album -> album.inSheet(sheet)).toList(),
                named(sheet, list.unreadable()),
                named(sheet, list.passedOver()),
                list.form());
    }

    private static List<TheirList.Unreadable> named(String sheet, List<TheirList.Unreadable> rows) {
        return rows.stream()
                .map(row -> new TheirList.Unreadable(row.line(), row.reason(), row.text(), sheet))
                .toList();
    }
}
