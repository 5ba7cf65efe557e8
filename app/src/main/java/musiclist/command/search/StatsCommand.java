package musiclist.command.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;
import musiclist.api.Durations;
import musiclist.base.text.Counts;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.Statistics;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class StatsCommand implements Command {
    private static final int LONGEST_BAR = 36;
    private static final Map<String, String> HEADINGS = Map.of(
            "decades", "Albums by decade",
            "formats", "Albums by format",
            "options", "Albums by option",
            "topArtists", "Albums by artist",
            "disks", "Albums by disk");

    private final FilterOptions filters;

    public StatsCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "stats";
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("Show totals and bar charts"))
                .option(Option.JSON)
                .example("stats", "the whole collection")
                .example("stats --option AUD", "only the audience recordings");
    }

    @Override
    public void run(Call call) {
        Library library = filters.library();
        Statistics stats = Statistics.of(filters.albums(call, library), library);
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginObject();
            json.field("artists", stats.artists())
                    .field("albums", stats.albums())
                    .field("tracks", stats.tracks());
            json.field("seconds", stats.seconds())
                    .field("duration", Durations.full(stats.seconds()))
                    .field("bytes", stats.bytes());
            stats.charts().forEach(json::field);
            json.endObject();
            return;
        }
        call.out()
                .paragraph(Counts.of(stats.artists(), "artist") + ", " + Counts.of(stats.albums(), "album") + ", "
                        + Counts.of(stats.tracks(), "track") + ", " + Durations.full(stats.seconds()) + ", "
                        + Counts.bytes(stats.bytes()) + ".");
        stats.charts().forEach((name, counts) -> {
            if (!counts.isEmpty()) {
                chart(call.out(), requireNonNull(HEADINGS.get(name)), counts);
            }
        });
    }

    private static void chart(Output out, String heading, Map<String, Integer> counts) {
        int largest = Collections.max(counts.values());
        int room = Math.max(1, Math.min(LONGEST_BAR, out.width() / 2 - 4));
        Table table = new Table(Column.left("").shrinking(1), Column.right(""), Column.left("")).indented(2);
        counts.forEach((label, count) ->
                table.row(label, count, "█".repeat(Math.max(1, (int) ((long) count * room / largest)))));
        out.line("");
        out.line(Style.BOLD, heading);
        out.table(table);
    }
}
