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
import musiclist.command.Questions;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.work.ini.IniEdit;
import musiclist.work.lookup.ReleaseIniChanges;
import musiclist.work.lookup.ReleaseMatch;

/** The second half of lookup: has the user pick a release, and writes it to the album's ini file. */
final class ReleaseChoice {
    private final Call call;
    private final Library library;
    private final ChangeRunner changes;
    private final boolean text;

    ReleaseChoice(Call call, Library library, ChangeRunner changes) {
        this.call = call;
        this.library = library;
        this.changes = changes;
        this.text = !call.arguments().has(Option.JSON);
    }

    /** Takes the row that the command line names, or 0 to ask for one. */
    Optional<Release> pick(List<ReleaseMatch> ranked, int named) {
        if (named > ranked.size()) {
            throw new Failure("there is no row " + named + " to pick, so nothing was changed");
        }
        int row = named == 0 && !ranked.isEmpty() && text ? ask(ranked) : named;
        return row == 0 ? Optional.empty() : Optional.of(ranked.get(row - 1).release());
    }

    /** Returns the lines that changed in the ini file. */
    List<String> adopt(Release release, CatalogAlbum album) {
        ReleaseIniChanges iniChanges =
                ReleaseIniChanges.of(release, album.summary().date(), library.tracks(album));
        List<IniEdit> edits = IniEdit.plan(iniChanges.changes(), Scope.ofAlbums(List.of(album)), library);
        List<String> lines =
                edits.stream().flatMap(edit -> edit.difference().stream()).toList();
        boolean dryRun = call.arguments().has(TargetOptions.DRY_RUN);
        if (text) {
            IniKeyChanger.report(call, edits, true);
            call.out().flush();
        }
        iniChanges.leftOut().forEach(call.monitor()::note);
        if (!dryRun && !edits.isEmpty()) {
            if (text && Questions.wanted(call) && !confirm(lines)) {
                return List.of();
            }
            changes.edit("lookup " + release.artist() + " - " + release.title(), edits, call.monitor());
            if (text) {
                IniKeyChanger.report(call, edits, false);
            }
        }
        return lines;
    }

    private boolean confirm(List<String> lines) {
        repeatOnTerminal(lines);
        return call.confirm("Write this?");
    }

    /** What went into a pipe or a file may never be seen, and a question is about to refer to it. */
    private void repeatOnTerminal(List<String> lines) {
        if (!Questions.showsOnOutput(call)) {
            call.out().flush();
            Questions.show(call, lines);
        }
    }

    private static String describe(int row, Release release) {
        return row + "  " + release.artist() + " - " + release.title() + " ("
                + Stream.of(
                                release.date(),
                                release.edition(),
                                Counts.of(release.tracks().size(), "track"))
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
        repeatOnTerminal(IntStream.range(0, rows)
                .mapToObj(at -> describe(at + 1, ranked.get(at).release()))
                .toList());
        while (true) {
            String answer = call.ask("Which one? " + (rows == 1 ? "1" : "1 to " + rows) + ", or Enter for none:");
            if (answer.isEmpty() || (answer.matches("\\d{1,3}") && Integer.parseInt(answer) <= rows)) {
                return answer.isEmpty() ? 0 : Integer.parseInt(answer);
            }
        }
    }
}
