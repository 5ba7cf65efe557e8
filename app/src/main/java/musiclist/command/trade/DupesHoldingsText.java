package musiclist.command.trade;

import java.util.List;
import musiclist.base.dates.Dates;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.Cells;
import musiclist.folder.outside.OutsideFolder;
import musiclist.search.Library;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Table;
import musiclist.work.trade.Holdings;

/** Says for each album outside the catalog whether the catalog has it, or other sources of its show. */
final class DupesHoldingsText {
    private final Library mine;
    private final Output out;
    private int albums;
    private int held;

    DupesHoldingsText(Library mine, Output out) {
        this.mine = mine;
        this.out = out;
    }

    /** Takes the albums beside it in the same folder that have the same audio. */
    void print(OutsideFolder folder, CatalogAlbum album, Holdings holdings, List<CatalogAlbum> copies) {
        albums++;
        held += holdings.same().isEmpty() && !holdings.allInOne() ? 0 : 1;
        out.heading(folder.label(album));
        out.paragraph((answer(holdings) + " " + otherSources(holdings, album, folder.artistUnknown(album))).strip());
        Table table = new Table(
                        Column.left(""),
                        Column.left("").wrapping(2).shortenedTo(20),
                        Column.left("").wrapping(1))
                .indented(2);
        holdings.same().forEach(one -> addRow(table, holdings.certain() ? "same audio" : "probably same", one));
        holdings.parts()
                .forEach(part ->
                        addRow(table, part.files() + " of " + Counts.of(holdings.files(), "file"), part.album()));
        holdings.otherSources().forEach(one -> addRow(table, "other source", one));
        copies.forEach(one -> table.row("copy", "(not in the catalog)", folder.label(one)));
        out.table(table);
        out.line("");
    }

    void finish() {
        if (albums > 0) {
            out.paragraph("You have " + held + " of " + Counts.of(albums, "album") + " from outside the catalog.");
        }
    }

    private void addRow(Table table, String relation, CatalogAlbum album) {
        table.row(relation, Cells.disk(album, mine), album.label());
    }

    private static String answer(Holdings holdings) {
        if (!holdings.same().isEmpty()) {
            return holdings.certain() ? "You have this recording." : "You probably have this recording.";
        }
        if (holdings.allInOne()) {
            return "You have all of its audio, in an album with more files.";
        }
        return holdings.parts().isEmpty() ? "You do not have this recording." : "You have a part of this recording.";
    }

    private static String otherSources(Holdings holdings, CatalogAlbum album, boolean artistUnknown) {
        if (!holdings.otherSources().isEmpty()) {
            return "You have " + Counts.of(holdings.otherSources().size(), "other source") + " of that night.";
        }
        if (artistUnknown) {
            return "Its artist is unknown, so other sources cannot be found.";
        }
        return Dates.hasDay(album.summary().date()) ? "You have no other source of that night." : "";
    }
}
