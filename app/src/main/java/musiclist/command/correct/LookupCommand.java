package musiclist.command.correct;

import java.util.List;
import musiclist.album.ini.IniKind;
import musiclist.api.ReleaseSource;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.ChangeFlow;
import musiclist.command.FilterOptions;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.plugin.Plugins;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.ini.IniFile;
import musiclist.work.lookup.ReleaseMatch;

public final class LookupCommand implements Command {
    private static final String DEFAULT_SOURCE = "musicbrainz";

    private final TargetOptions targets;
    private final ChangeRunner changes;
    private final Plugins plugins;

    public LookupCommand(TargetOptions targets, ChangeRunner changes, Plugins plugins) {
        this.targets = targets;
        this.changes = changes;
        this.plugins = plugins;
    }

    @Override
    public String name() {
        return "lookup";
    }

    @Override
    public Syntax syntax() {
        return TargetOptions.advise(Syntax.of("Find an album or a show online, and write its details to album.ini"))
                .option(
                        targets.where(),
                        FilterOptions.LIST,
                        source(),
                        LookupSearch.ARTIST,
                        LookupSearch.TITLE,
                        LookupSearch.DATE,
                        LookupSearch.LIMIT,
                        LookupSearch.PICK,
                        LookupSearch.RELEASE,
                        ChangeFlow.YES,
                        ChangeFlow.DRY_RUN,
                        Option.JSON)
                .detail(
                        TargetOptions.HELP
                                + " It lists the releases that fit best by track count and lengths, and writes the one that you pick to album.ini. \"undo\" takes that back.")
                .detail(
                        "This is the only command that uses the network. MusicBrainz needs your e-mail address in the environment variable ML_CONTACT, and Discogs your token in ML_DISCOGS_TOKEN.")
                .detail(
                        "--source archive finds the recordings of a show by artist and date, and also gives venue, city, lineage and taper.")
                .example("lookup --where title:unknown --title \"Low Tide\"", "list what it may be, and ask")
                .example("lookup --source discogs --release 1234", "write a release that you know")
                .example(
                        "lookup --source archive --where date:1977-05-08",
                        "list the recordings of that night, and ask");
    }

    @Override
    public void run(Call call) {
        ReleaseSource source = source(call.arguments().value(source()).orElse(DEFAULT_SOURCE));
        Library library = targets.library();
        List<CatalogAlbum> albums = targets.albums(call, library);
        LookupSearch search = new LookupSearch(call, library, source);
        search.requireValidOptions(albums.size());
        LookupReport report = new LookupReport(call, library, source);
        ChangeFlow flow = new ChangeFlow(call);
        ReleaseChoice choice = new ReleaseChoice(call, flow, library, changes);
        int row = call.arguments().has(LookupSearch.RELEASE)
                ? 1
                : call.arguments().number(LookupSearch.PICK).orElse(0);
        if (row > 0) {
            flow.unlessDryRun(() ->
                    IniFile.in(Scope.ofAlbums(albums), IniKind.ALBUM, library).forEach(IniFile::requireWritable));
        }
        for (CatalogAlbum album : albums) {
            if (search.lacksDay(album)) {
                call.monitor()
                        .warn(FileNames.display(album.label())
                                + " has no full date, so it was not looked up. Give --date, or set album.date.");
                call.markFailed();
                continue;
            }
            List<ReleaseMatch> ranked = search.matches(album);
            report.list(album, ranked);
            choice.pick(ranked, row)
                    .ifPresent(match ->
                            report.written(choice.write(match.release(), search.changes(match, album), album)));
        }
        report.finish();
    }

    private Option source() {
        return Option.value("source", "NAME", "Ask this source, not " + DEFAULT_SOURCE)
                .completing(Completion.computed((typed, earlier) -> sourceNames()));
    }

    private List<String> sourceNames() {
        return plugins.sources().stream().map(ReleaseSource::name).toList();
    }

    private ReleaseSource source(String name) {
        return plugins.sources().stream()
                .filter(source -> source.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageError("there is no source " + Texts.quoted(name) + ". "
                        + (sourceNames().isEmpty()
                                ? "No plugin provides one."
                                : "The sources are " + String.join(", ", sourceNames()) + ".")));
    }
}
