package musiclist.command.trade;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import musiclist.base.text.Counts;
import musiclist.catalog.AlbumSummary;
import musiclist.command.Cells;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.work.trade.ComparedAlbum;
import musiclist.work.trade.DupeGroup;

/** What dupes prints as text, with the names that it is given for the albums. */
record DupesReport(Output out, Function<ComparedAlbum, String> labels) {
    void print(List<DupeGroup> groups, boolean withBackups) {
        List<DupeGroup> shown = groups.stream()
                .filter(group -> withBackups || !group.isBackup())
                .sorted(Comparator.comparingLong(DupeGroup::wastedBytes).reversed())
                .toList();
        for (DupeGroup group : shown) {
            out.line(Style.BOLD, heading(group));
            out.table(table(group.albums()).indented(2));
            out.line("");
        }
        long wasteful = groups.stream().filter(group -> group.wastedBytes() > 0).count();
        long wasted = groups.stream().mapToLong(DupeGroup::wastedBytes).sum();
        long shows = groups.stream()
                .filter(group -> group.kind() == DupeGroup.Kind.SHOW)
                .count();
        out.paragraph((wasteful == 0
                        ? "No space wasted"
                        : Counts.bytes(wasted) + " wasted in " + Counts.of(wasteful, "group"))
                + "; " + Counts.of(shows, "show") + " from several sources.");
        if (shown.size() < groups.size()) {
            out.paragraph("Copies on different disks are no waste: " + Counts.of(groups.size() - shown.size(), "group")
                    + ", which --backups lists.");
        }
    }

    void oneDisk(List<ComparedAlbum> albums, long withAudio) {
        out.table(table(albums));
        long bytes = albums.stream()
                .mapToLong(album -> album.album().summary().bytes())
                .sum();
        out.paragraph("On one disk only: " + albums.size() + " of " + Counts.of(withAudio, "album") + " with audio, "
                + Counts.bytes(bytes) + ".");
    }

    private static String heading(DupeGroup group) {
        String cost = group.isBackup() ? ", on different disks" : ", " + Counts.bytes(group.wastedBytes()) + " wasted";
        return switch (group.kind()) {
            case WHOLE -> (group.certain() ? "Same audio" : "Probably the same audio") + cost;
            case PART ->
                Counts.of(group.files(), "file") + (group.albums().size() == 1 ? " repeated" : " in common") + cost;
            case SHOW -> "Same show, different sources";
        };
    }

    private Table table(List<ComparedAlbum> albums) {
        Table table = new Table(
                Column.left("").wrapping(2).shortenedTo(14),
                Column.left("").wrapping(1),
                Column.left("").shrinking(2).shortenedTo(6),
                Column.right(""),
                Column.right(""));
        for (ComparedAlbum one : albums) {
            AlbumSummary summary = one.album().summary();
            table.row(
                    one.outside() ? "(not in the catalog)" : Cells.disk(one.album(), one.library()),
                    labels.apply(one),
                    String.join("/", summary.sound().formats()),
                    Cells.length(summary.seconds()),
                    summary.bytes() == 0 ? null : Counts.bytes(summary.bytes()));
        }
        return table;
    }
}
