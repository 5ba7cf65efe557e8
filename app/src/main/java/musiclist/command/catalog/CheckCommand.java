package musiclist.command.catalog;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.Problem;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Choices;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.check.Checker;
import musiclist.work.check.Finding;

public final class CheckCommand implements Command {
    private static final Choices<Finding.Kind> KINDS = Choices.of(Finding.Kind.class);
    private static final Option KIND = Option.repeated("kind", "KIND", "Only problems of this kind: " + KINDS.listed())
            .completing(KINDS.completion());

    private final FilterOptions filters;

    public CheckCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "check";
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("List the problems in the library, each with a way to mend it"))
                .option(KIND, Option.JSON)
                .detail(
                        "It works from the catalog, so scan first after you have mended something. The exit status is 1 "
                                + "if something could not be read, and 0 for warnings about numbers, tags, references and sector boundaries.")
                .example("check", "everything, on offline disks too")
                .example("check added:7d.. --kind numbers", "missing tracks among the new arrivals");
    }

    @Override
    public void run(Call call) {
        List<Finding> findings = find(call);
        if (call.arguments().has(Option.JSON)) {
            printJson(call.out().json(), findings);
        } else {
            print(call.out(), findings);
        }
        if (findings.stream().anyMatch(finding -> finding.kind().damage())) {
            call.markFailed();
        }
    }

    private List<Finding> find(Call call) {
        List<Finding.Kind> wanted = call.arguments().values(KIND).stream()
                .map(typed -> KINDS.pick("--kind", typed))
                .toList();
        Library library = filters.library();
        Filter filter = filters.filter(call, library);
        List<CatalogAlbum> albums = filters.albums(call, filter, library);
        List<Finding> findings = new ArrayList<>();
        Checker checker = new Checker(library, finding -> {
            if (wanted.isEmpty() || wanted.contains(finding.kind())) {
                findings.add(finding);
            }
        });
        if (filter.isEmpty()) {
            checker.checkAll(call.monitor());
        } else {
            checker.check(albums, call.monitor());
        }
        return findings;
    }

    private static void print(Output out, List<Finding> findings) {
        String place = null;
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            if (!problem.place().equals(place)) {
                place = problem.place();
                out.line(Style.BOLD, place);
            }
            out.table(new Table(Column.left("").wrapping(1))
                    .indented(2)
                    .styledRow(finding.kind().damage() ? Style.RED : Style.PLAIN, problem.message())
                    .styledRow(Style.DIM, "To mend: " + problem.mend()));
        }
        out.line(findings.isEmpty() ? "No problems found." : Counts.of(findings.size(), "problem") + ".");
    }

    private static void printJson(JsonWriter json, List<Finding> findings) {
        json.beginArray();
        for (Finding finding : findings) {
            Problem problem = finding.problem();
            json.beginObject()
                    .field("kind", finding.kind().label())
                    .field("damage", finding.kind().damage());
            json.field("path", problem.path()).field("line", problem.line() == 0 ? null : problem.line());
            json.field("problem", problem.message())
                    .field("mend", problem.mend())
                    .endObject();
        }
        json.endArray();
    }
}
