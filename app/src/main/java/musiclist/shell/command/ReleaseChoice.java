package musiclist.shell.command;

import java.util.List;
import java.util.Optional;
import musiclist.api.Release;
import musiclist.catalog.Listing;
import musiclist.edit.Changes;
import musiclist.edit.IniEdit;
import musiclist.library.Library;
import musiclist.lookup.Adoption;
import musiclist.lookup.Candidate;
import musiclist.report.Failure;
import musiclist.scan.Scope;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;

/** The second half of lookup: has the user pick a release, and writes it to the album's ini file. */
final class ReleaseChoice {
    private final Call call;
    private final Library library;
    private final Changes changes;
    private final boolean text;

    ReleaseChoice(Call call, Library library, Changes changes) {
        this.call = call;
        this.library = library;
        this.changes = changes;
        this.text = !call.arguments().has(Option.JSON);
    }

    /** Takes the row that the command line names, or 0 to ask for one. */
    Optional<Release> pick(List<Candidate> ranked, int named) {
        if (named > ranked.size()) {
            throw new Failure("there is no row " + named + " to pick, so nothing was changed");
        }
        int row = named == 0 && !ranked.isEmpty() && text ? ask(ranked.size()) : named;
        return row == 0 ? Optional.empty() : Optional.of(ranked.get(row - 1).release());
    }

    /** Returns the lines that changed in the ini file. */
    List<String> adopt(Release release, Listing album) {
        Adoption adoption = Adoption.of(release, album.summary().date(), library.tracks(album));
        List<IniEdit> edits = IniEdit.plan(adoption.changes(), Scope.ofAlbums(List.of(album)), library);
        List<String> lines =
                edits.stream().flatMap(edit -> edit.difference().stream()).toList();
        boolean dryRun = call.arguments().has(Targets.DRY_RUN);
        if (text) {
            IniCommands.report(call, edits, true);
            call.out().flush();
        }
        adoption.leftOut().forEach(call.monitor()::note);
        if (!dryRun && !edits.isEmpty()) {
            if (text && call.interactive() && !call.arguments().has(Targets.YES) && !call.confirm("Write this?")) {
                return List.of();
            }
            changes.apply(
                    "lookup " + release.artist() + " - " + release.title(),
                    List.of(Changes.Step.of(edits.get(0))),
                    call.monitor());
            if (text) {
                IniCommands.report(call, edits, false);
            }
        }
        return lines;
    }

    private int ask(int rows) {
        if (!call.interactive()) {
            call.out().flush();
            call.monitor().note("To write one to album.ini, add --pick N or --release ID.");
            return 0;
        }
        while (true) {
            String answer = call.ask("Which one? " + (rows == 1 ? "1" : "1 to " + rows) + ", or Enter for none:");
            if (answer.isEmpty() || (answer.matches("\\d{1,3}") && Integer.parseInt(answer) <= rows)) {
                return answer.isEmpty() ? 0 : Integer.parseInt(answer);
            }
        }
    }
}
