package musiclist.command.correct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.api.Release;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.ChangeFlow;
import musiclist.command.Question;
import musiclist.folder.ChangeRunner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.work.ini.IniEdit;
import musiclist.work.lookup.ReleaseIniChanges;
import musiclist.work.lookup.ReleaseMatch;

/** Lets the user pick one of the releases that lookup found, and writes it to the album's ini file. */
final class ReleaseChoice {
    private final Call call;
    private final Library library;
    private final ChangeRunner changes;
    private final ChangeFlow flow;

    ReleaseChoice(Call call, ChangeFlow flow, Library library, ChangeRunner changes) {
        this.call = call;
        this.library = library;
        this.changes = changes;
        this.flow = flow;
    }

    /** Takes the row that the command line names, or 0 to ask for one. */
    Optional<ReleaseMatch> pick(List<ReleaseMatch> ranked, int named) {
        if (named > ranked.size()) {
            throw new Failure("there is no row " + named + " to pick, so nothing was changed");
        }
        int row = named == 0 && !ranked.isEmpty() && !call.arguments().has(Option.JSON) ? ask(ranked) : named;
        return row == 0 ? Optional.empty() : Optional.of(ranked.get(row - 1));
    }

    /** Returns the lines that changed in the ini file. */
    List<String> write(Release release, ReleaseIniChanges iniChanges, CatalogAlbum album) {
        List<IniEdit> edits = IniEdit.plan(iniChanges.changes(), Scope.ofAlbums(List.of(album)), library);
        List<String> lines =
                edits.stream().flatMap(edit -> edit.difference().stream()).toList();
        IniPlan plan = new IniPlan(
                "lookup " + release.artist() + " - " + release.title(),
                edits,
                iniChanges.leftOut(),
                changes,
                call.monitor());
        return flow.propose(plan, Question.of("Write this?", lines)) ? lines : List.of();
    }

    private static String describe(int row, ReleaseMatch match) {
        Release release = match.release();
        return row + "  " + release.artist() + " - " + release.title() + " ("
                + Stream.of(
                                release.date(),
                                release.edition(),
                                Counts.of(release.tracks().size(), "track"),
                                String.join(", ", match.evidenceLabels()))
                        .filter(part -> part != null && !part.isEmpty())
                        .collect(Collectors.joining(", "))
                + ")";
    }

    private int ask(List<ReleaseMatch> ranked) {
        int rows = ranked.size();
        if (!call.interactive()) {
            call.out().flush();
            call.monitor().note("To write one to album.ini, add --pick N or --release ID.");
            return 0;
        }
        flow.repeatIfUnseen(IntStream.range(0, rows)
                .mapToObj(at -> describe(at + 1, ranked.get(at)))
                .toList());
        while (true) {
            String answer = call.ask("Which one? " + (rows == 1 ? "1" : "1 to " + rows) + ", or Enter for none:");
            if (answer.isEmpty() || (answer.matches("\\d{1,3}") && Integer.parseInt(answer) <= rows)) {
                return answer.isEmpty() ? 0 : Integer.parseInt(answer);
            }
        }
    }
}
