package musiclist.command.correct;

import java.util.List;
import musiclist.album.ini.IniKind;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import musiclist.api.Track;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.ChangeFlow;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.plugin.Plugins;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.Shell;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.ini.IniFile;
import musiclist.work.lookup.Lookup;
import musiclist.work.lookup.ReleaseMatch;

public final class LookupCommand implements Command {
    private static final String DEFAULT_SOURCE = "musicbrainz";
    private static final int DEFAULT_LIMIT = 5;
    private static final int LARGEST_LIMIT = 100;
    private static final Option ARTIST = Option.value("artist", "NAME", "Search for this artist, not the album's");
    private static final Option TITLE = Option.value("title", "TITLE", "Search for this title, not the album's");
    private static final Option LIMIT = Option.value("limit", "N", "Fetch this many releases, not " + DEFAULT_LIMIT);
    private static final Option PICK = Option.value("pick", "N", "Write the release in this row");
    private static final Option RELEASE =
            Option.value("release", "ID", "Write the release with this id or web address, without a search");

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
        return Syntax.of("Find an album at MusicBrainz or Discogs, and take over its titles")
                .option(
                        targets.where(),
                        source(),
                        ARTIST,
                        TITLE,
                        LIMIT,
                        PICK,
                        RELEASE,
                        ChangeFlow.YES,
                        ChangeFlow.DRY_RUN,
                        Option.JSON)
                .detail(
                        TargetOptions.HELP
                                + " It lists the releases that fit best by track count and lengths, and writes the one that you pick to album.ini. \"undo\" takes that back.")
                .detail(
                        "This is the only command that uses the network. MusicBrainz needs your e-mail address in the environment variable ML_CONTACT, and Discogs your token in ML_DISCOGS_TOKEN.")
                .example("lookup --where title:unknown --title \"Low Tide\"", "list what it may be, and ask")
                .example("lookup --source discogs --release 1234", "write a release that you know");
    }

    @Override
    public void run(Call call) {
        ReleaseSource source = source(call.arguments().value(source()).orElse(DEFAULT_SOURCE));
        Library library = targets.library();
        List<CatalogAlbum> albums = targets.albums(call, library);
        requireValidOptions(call.arguments(), albums.size());
        Lookup lookup = new Lookup(source, "ml/" + Shell.version(), call.environment(), call.monitor());
        LookupReport report = new LookupReport(call, library, source.name());
        ChangeFlow flow = new ChangeFlow(call);
        ReleaseChoice choice = new ReleaseChoice(call, flow, library, changes);
        int row = call.arguments().has(RELEASE)
                ? 1
                : call.arguments().number(PICK).orElse(0);
        if (row > 0) {
            flow.unlessDryRun(() ->
                    IniFile.in(Scope.ofAlbums(albums), IniKind.ALBUM, library).forEach(IniFile::requireWritable));
        }
        for (CatalogAlbum album : albums) {
            List<Track> tracks = library.tracks(album);
            List<Release> releases = call.arguments()
                    .value(RELEASE)
                    .map(id -> List.of(lookup.release(id)))
                    .orElseGet(() -> lookup.search(query(call.arguments(), album.summary(), tracks.size())));
            List<ReleaseMatch> ranked =
                    ReleaseMatch.ranked(releases, tracks, album.summary().seconds());
            report.list(album, ranked);
            choice.pick(ranked, row).ifPresent(release -> report.written(choice.write(release, album)));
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

    private static void requireValidOptions(Arguments arguments, int albums) {
        for (Option option : List.of(TITLE, PICK, RELEASE)) {
            if (arguments.has(option) && albums > 1) {
                throw new UsageError("--" + option.name() + " is for one album, and this would look up " + albums
                        + ". Narrow them with use or --where.");
            }
        }
        for (Option option : List.of(ARTIST, TITLE, LIMIT, PICK)) {
            if (arguments.has(option) && arguments.has(RELEASE)) {
                throw new UsageError("--release does not search, so it takes no --" + option.name());
            }
        }
        for (Option option : List.of(LIMIT, PICK)) {
            int number = arguments.number(option).orElse(1);
            if (number < 1 || number > LARGEST_LIMIT) {
                throw new UsageError("--" + option.name() + " takes a number from 1 to " + LARGEST_LIMIT);
            }
        }
    }

    private static ReleaseQuery query(Arguments arguments, AlbumSummary album, int tracks) {
        String artist = arguments.value(ARTIST).orElse(album.artist()).strip();
        String title = arguments.value(TITLE).orElse(album.title()).strip();
        if (artist.isEmpty() && title.isEmpty()) {
            throw new UsageError("there is nothing to search for: give --artist or --title");
        }
        return new ReleaseQuery(artist, title, tracks, arguments.number(LIMIT).orElse(DEFAULT_LIMIT));
    }
}
