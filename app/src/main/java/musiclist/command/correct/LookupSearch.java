package musiclist.command.correct;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import musiclist.api.Track;
import musiclist.base.dates.Dates;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Shell;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.work.lookup.Lookup;
import musiclist.work.lookup.OwnRecording;
import musiclist.work.lookup.ReleaseIniChanges;
import musiclist.work.lookup.ReleaseMatch;
import org.jspecify.annotations.Nullable;

/** The options of lookup that say what to search for, and the search for one album. */
final class LookupSearch {
    private static final int DEFAULT_LIMIT = 5;
    /** Only its tracks may show which recording of a night is the album's, so more of them are fetched. */
    private static final int RECORDINGS_LIMIT = 20;

    private static final int LARGEST_LIMIT = 100;

    static final Option ARTIST = Option.value("artist", "NAME", "Search for this artist, not the album's");
    static final Option TITLE = Option.value("title", "TITLE", "Search for this title, not the album's");
    static final Option DATE = Option.value("date", "DAY", "Search the archive for this day, not the album's");
    static final Option LIMIT = Option.value(
            "limit",
            "N",
            "Fetch this many releases, not " + DEFAULT_LIMIT + " (from the archive " + RECORDINGS_LIMIT + ")");
    static final Option PICK = Option.value("pick", "N", "Write the release in this row");
    static final Option RELEASE =
            Option.value("release", "ID", "Write the release with this id or web address, without a search");

    private final Call call;
    private final Arguments arguments;
    private final Library library;
    private final ReleaseSource source;
    private final Lookup lookup;

    LookupSearch(Call call, Library library, ReleaseSource source) {
        this.call = call;
        this.library = library;
        this.source = source;
        arguments = call.arguments();
        lookup = new Lookup(source, "ml/" + Shell.version(), call.environment(), call.monitor());
    }

    void requireValidOptions(int albums) {
        for (Option option : List.of(TITLE, DATE, PICK, RELEASE)) {
            if (arguments.has(option) && albums > 1) {
                throw new UsageError("--" + option.name() + " is for one album, and this would look up " + albums
                        + ". Narrow them with use or --where.");
            }
        }
        for (Option option : List.of(ARTIST, TITLE, DATE, LIMIT, PICK)) {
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
        requireFitForSource();
    }

    private void requireFitForSource() {
        Option used = source.listsRecordings() ? DATE : TITLE;
        Option unused = source.listsRecordings() ? TITLE : DATE;
        if (arguments.has(unused)) {
            throw new UsageError(source.name() + " is searched by artist and " + used.name() + ", so it takes no --"
                    + unused.name());
        }
        String typed = arguments.value(DATE).orElse(null);
        if (typed != null && day(typed) == null) {
            throw new UsageError("--date takes a day such as 1977-05-08, not " + Texts.quoted(typed));
        }
    }

    /** Returns whether the source needs a day, and neither the album nor the command line has one. */
    boolean lacksDay(CatalogAlbum album) {
        return source.listsRecordings() && !arguments.has(RELEASE) && day(album) == null;
    }

    /** Returns the releases that the album may be, the best first. */
    List<ReleaseMatch> matches(CatalogAlbum album) {
        if (!source.listsRecordings()) {
            return fetch(album, List.of());
        }
        OwnRecording own = new OwnRecording(library, album, call.monitor());
        return own.ranked(fetch(album, own.hints()));
    }

    /** Returns what picking a release writes. */
    ReleaseIniChanges changes(ReleaseMatch match, CatalogAlbum album) {
        List<Track> tracks = library.tracks(album);
        return source.listsRecordings()
                ? ReleaseIniChanges.ofRecording(match, arguments.has(RELEASE), album.summary(), tracks)
                : ReleaseIniChanges.of(match.release(), album.summary().date(), tracks);
    }

    private List<ReleaseMatch> fetch(CatalogAlbum album, List<String> hints) {
        List<Release> releases = arguments
                .value(RELEASE)
                .map(id -> List.of(lookup.release(id)))
                .orElseGet(() -> lookup.search(query(album, hints)));
        return ReleaseMatch.ranked(
                releases, library.tracks(album), album.summary().seconds());
    }

    private ReleaseQuery query(CatalogAlbum album, List<String> hints) {
        String artist = arguments.value(ARTIST).orElse(album.summary().artist()).strip();
        int tracks = library.tracks(album).size();
        if (source.listsRecordings()) {
            return new ReleaseQuery(
                    artist, "", tracks, arguments.number(LIMIT).orElse(RECORDINGS_LIMIT), day(album), hints);
        }
        String title = arguments.value(TITLE).orElse(album.summary().title()).strip();
        if (artist.isEmpty() && title.isEmpty()) {
            throw new UsageError("there is nothing to search for: give --artist or --title");
        }
        return new ReleaseQuery(artist, title, tracks, arguments.number(LIMIT).orElse(DEFAULT_LIMIT));
    }

    private @Nullable String day(CatalogAlbum album) {
        return day(
                arguments.value(DATE).orElse(requireNonNullElse(album.summary().date(), "")));
    }

    private static @Nullable String day(String typed) {
        String iso = Dates.iso(typed);
        return iso != null && iso.matches("\\d{4}-\\d\\d-\\d\\d") ? iso : null;
    }
}
