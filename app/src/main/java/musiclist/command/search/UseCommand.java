package musiclist.command.search;

import java.util.List;
import java.util.Set;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** Narrows the selection to rows that are given by number or ticked in a list. */
public final class UseCommand implements Command {
    private final FilterOptions filters;

    public UseCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "use";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Narrow the selection to some of its rows")
                .argument(Argument.any("N", "A row's number, or a range such as 3-7"))
                .option(Option.JSON)
                .detail(
                        "Without numbers, the console shows the rows as a list. The arrow and page keys move, Space ticks a row, typing filters the list, Enter keeps the ticked rows or else the one at the cursor, and Esc cancels.")
                .example("use 2 5-7", "keep four rows of the last table")
                .example("use", "tick the rows to keep");
    }

    @Override
    public void run(Call call) {
        boolean ticking = call.arguments().words().isEmpty();
        if (ticking && (call.arguments().has(Option.JSON) || !call.canChoose())) {
            throw new UsageError("use needs N: the numbers of rows of the last table, as in: use 2 5-7");
        }
        Set<Integer> numbers =
                ticking ? Set.of() : RowNumbers.parse(call.arguments().words(), filters.selection());
        Library library = filters.library();
        List<Row> rows = ticking ? ticked(call, library) : filters.selected(call, numbers, library);
        filters.selection().set(rows);
        RowTables.print(call, rows, library);
    }

    private List<Row> ticked(Call call, Library library) {
        List<Row> rows = filters.selected(call, library);
        if (rows.isEmpty()) {
            throw new Failure("the selection has no rows to choose from");
        }
        return call.choose(RowTables.table(rows, library)).stream()
                .map(rows::get)
                .toList();
    }
}
