package musiclist.command.trade;

import java.util.List;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.command.VerdictText;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;

/** What verify and checksum print about the albums that they read. */
final class VerifyText {
    private VerifyText() {}

    /** Returns a row for each file that is not simply ok, or for all. */
    static Table table(List<FileCheck> files, boolean all) {
        Table table = new Table(Column.left(""), Column.left("").wrapping(1)).indented(2);
        for (List<FileCheck> group : VerdictText.groups(files, all)) {
            Verdict verdict = group.get(0).verdict();
            table.styledRow(
                    verdict.damage() ? Style.RED : Style.PLAIN,
                    verdict.label(),
                    VerdictText.subject(group) + ": " + group.get(0).detail());
        }
        return table;
    }

    static void noteArchives(Call call, List<CatalogAlbum> albums) {
        long packed = albums.stream().filter(album -> album.summary().packed()).count();
        if (packed > 0) {
            call.monitor()
                    .note("Not checked, because ml does not look into archives and videos: "
                            + Counts.of(packed, "album") + ". To verify an archive, give its path.");
        }
    }
}
