package musiclist.command.trade;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.text.Counts;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.work.trade.EarlyOrLate;
import musiclist.work.trade.FilesFound;
import musiclist.work.trade.ListComparison;
import musiclist.work.trade.MatchBasis;
import musiclist.work.trade.Recording;
import musiclist.work.trade.theirs.TheirList;

/** A comparison of two lists as tables. */
record CompareReport(Output out) {

    void print(ListComparison comparison, TheirList list) {
        List<TheirList.Unreadable> unreadable = list.unreadable();
        // Checksums ask about one recording, so the rest of the catalog is no answer.
        boolean onlyChecksums = !list.albums().isEmpty()
                && list.albums().stream().noneMatch(album -> album.checksums().isEmpty());
        Table theirs = table("Source");
        comparison.onlyTheirs().forEach(album -> add(theirs, album.recording(), source(album.recording())));
        section("Only they have", theirs);
        Table mine = table("Source");
        comparison.onlyMine().forEach(album -> add(mine, album.recording(), source(album.recording())));
        if (!onlyChecksums) {
            section("Only you have", mine);
        }
        section("Same show, another source", pairs(comparison.otherSource(), "", CompareReport::difference));
        section(
                "Same recording",
                pairs(comparison.same(), "By", pair -> (pair.basis().label() + " " + files(pair)).strip()));
        Table rows = new Table(
                Column.right("Line"),
                Column.left("Problem").wrapping(1),
                Column.left("Row").shrinking(2));
        unreadable.forEach(row -> rows.row(row.line(), row.reason(), row.shown()));
        section("Rows that could not be read", rows.indented(2));
        out.paragraph(comparison.onlyTheirs().size() + " only theirs, "
                + (onlyChecksums ? "" : comparison.onlyMine().size() + " only yours, ")
                + comparison.otherSource().size() + " from another source, "
                + comparison.same().size() + " the same"
                + (unreadable.isEmpty() ? "." : "; " + Counts.of(unreadable.size(), "row") + " not read."));
    }

    private static String difference(ListComparison.Pair pair) {
        if (!pair.theirsIsNew()) {
            return "they lack yours";
        }
        if (pair.files() != null) {
            return files(pair);
        }
        return pair.basis() == MatchBasis.AUDIO ? "other audio" : "";
    }

    private static String files(ListComparison.Pair pair) {
        FilesFound files = pair.files();
        return files == null ? "" : "(" + files.found() + " of " + Counts.of(files.listed(), "file") + ")";
    }

    private static Table pairs(
            List<ListComparison.Pair> pairs, String heading, Function<ListComparison.Pair, String> remark) {
        Table table = table("Theirs", "Yours", heading);
        for (ListComparison.Pair pair : pairs) {
            String mine = pair.mine().stream()
                    .map(album -> album.withheld() ? "withheld" : source(album.recording()))
                    .filter(source -> !source.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
            add(table, pair.theirs().recording(), source(pair.theirs().recording()), mine, remark.apply(pair));
        }
        return table;
    }

    private static String source(Recording recording) {
        return (recording.source() + (recording.options().isSet("NFT") ? " NFT" : "")).strip();
    }

    private static Table table(String... more) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.left("Artist").shrinking(1),
                Column.left("Date"),
                Column.left("Title").shrinking(2)));
        Stream.of(more).map(heading -> Column.left(heading).wrapping(1)).forEach(columns::add);
        return new Table(columns).indented(2);
    }

    private static void add(Table table, Recording recording, String... more) {
        String date = requireNonNullElse(recording.shownDate(), "");
        boolean notInTitle = recording.earlyOrLate() != EarlyOrLate.in(recording.title(), "");
        String title = recording.title()
                + (notInTitle && recording.earlyOrLate() != EarlyOrLate.UNSTATED
                        ? " (" + recording.earlyOrLate().label() + ")"
                        : "");
        table.row(Stream.concat(Stream.of(recording.artist(), date, title), Stream.of(more))
                .toArray());
    }

    private void section(String heading, Table table) {
        if (!table.isEmpty()) {
            out.line(Style.BOLD, heading);
            out.table(table);
            out.line("");
        }
    }
}
