package musiclist.command.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import musiclist.base.report.UsageError;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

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
                .argument(Argument.oneOrMore("N", "A row's number, or a range such as 3-7"))
                .option(Option.JSON)
                .example("use 2 5-7", "keep four rows of the last table");
    }

    @Override
    public void run(Call call) {
        Set<Integer> numbers = new LinkedHashSet<>();
        Pattern form = Pattern.compile("([0-9]{1,9})(?:(?:-|\\.\\.)([0-9]{1,9}))?");
        for (String word : String.join(" ", call.arguments().words()).strip().split("[ ,]+", -1)) {
            Matcher range = form.matcher(word);
            if (!range.matches()) {
                throw new UsageError("\"" + word + "\" is no row number, and no range such as 3-7");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw new UsageError("the range \"" + word + "\" runs backwards");
            }
            // One number past the end is enough for the error, and keeps a huge range from being spelled out.
            IntStream.rangeClosed(first, last)
                    .limit(filters.selection().size() + 1L)
                    .forEach(numbers::add);
        }
        Library library = filters.library();
        List<Row> rows = filters.selected(call, numbers, library);
        filters.selection().set(rows);
        RowTables.print(call, rows, library);
    }
}
