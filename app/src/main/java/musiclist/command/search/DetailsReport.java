package musiclist.command.search;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.ArtistResolver;
import musiclist.album.resolve.Covers;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.ResolvedTrack;
import musiclist.api.Artist;
import musiclist.api.Track;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.Cells;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.work.check.SectorErrors;
import org.jspecify.annotations.Nullable;

/** Prints one album or artist in full. */
final class DetailsReport {
    private final Output out;
    private final Library library;
    private final boolean why;
    private final Clock clock;

    DetailsReport(Call call, Library library, boolean why, Clock clock) {
        this.out = call.out();
        this.library = library;
        this.why = why;
        this.clock = clock;
    }

    void artist(Artist artist) {
        out.line(Style.BOLD, artist.name());
        Table facts = facts();
        add(facts, "Name", why ? library.artists().explainName(artist) : null);
        add(facts, "Other key", artist.altKey());
        add(facts, "Sorted as", artist.sortName());
        addArtist(facts, artist, "Notes");
        for (CatalogAlbum album : Selection.albumsOf(List.of(new Row.OfArtist(artist)), library)) {
            facts.row("Album", album.key(), library.catalog().disks().size() > 1 ? Cells.disk(album, library) : null);
        }
        out.table(facts);
    }

    void album(CatalogAlbum cataloged) {
        Layers layers = library.catalog().layers(cataloged);
        ResolvedAlbum album = AlbumResolver.resolve(layers);
        AlbumSummary summary = cataloged.summary();
        out.heading(summary.artist() + ": " + (summary.date() == null ? "" : summary.date() + ", ") + summary.title());
        Table facts = facts();
        if (why) {
            add(facts, "Artist", album.artist());
            add(facts, "Date", album.date());
            add(facts, "Title", album.title());
            facts.row(
                    "Filed under",
                    library.owner(cataloged).name(),
                    layers.filing().reason());
            album.options()
                    .forEach((name, value) ->
                            facts.row("Option", name + "=" + value.value(), OriginsReport.describe(value)));
        } else {
            add(
                    facts,
                    "Filed under",
                    NameKeys.same(library.owner(cataloged).name(), summary.artist())
                            ? null
                            : library.owner(cataloged).name());
            add(facts, "Options", Cells.options(summary.options()));
        }
        album.facts().forEach((fact, value) -> add(facts, fact.label(), value));
        add(facts, "Length", album.seconds());
        add(facts, summary.packed() ? "Files" : "Audio", audio(album, summary));
        add(facts, "Genre", String.join(", ", summary.sound().genres()));
        summary.notes().forEach(note -> add(facts, "Notes", note));
        addArtist(facts, library.owner(cataloged), "Artist notes");
        add(facts, "Cover", String.join(", ", Covers.describe(layers)));
        add(facts, "Disk", Cells.disk(cataloged, library));
        add(facts, "Added", Cells.time(cataloged.added(), clock));
        VerificationText.describe(
                        library.catalog().verification(cataloged),
                        !layers.audio().isEmpty(),
                        clock)
                .forEach(line -> add(facts, "Verified", line));
        album.problems().forEach(problem -> add(facts, "Problem", problem.describe()));
        add(facts, "Sectors", SectorErrors.of(album.tracks()).describe(Integer.MAX_VALUE));
        out.line(Style.DIM, FileNames.displayPath(library.path(cataloged)));
        out.table(facts);
        printTracks(album);
    }

    private void addArtist(Table facts, Artist artist, String notesLabel) {
        add(facts, "Country", ArtistResolver.country(artist));
        artist.notes().forEach(note -> add(facts, notesLabel, note));
        add(facts, "See also", String.join(", ", artist.seeAlso()));
    }

    private static String audio(ResolvedAlbum album, AlbumSummary summary) {
        List<String> parts = new ArrayList<>();
        album.tracks().stream()
                .map(Track::stream)
                .filter(Objects::nonNull)
                .map(Cells::sound)
                .distinct()
                .forEach(parts::add);
        if (summary.packed()) {
            parts.addAll(summary.sound().formats());
        }
        if (summary.bytes() > 0) {
            parts.add(Counts.bytes(summary.bytes()));
        }
        return String.join(", ", parts);
    }

    private void printTracks(ResolvedAlbum album) {
        Table tracks = new Table(
                        Column.right(""),
                        Column.left("").wrapping(1),
                        Column.right(""),
                        Column.left("").wrapping(2).styled(Style.DIM))
                .indented(2);
        for (ResolvedTrack resolved : album.resolvedTracks()) {
            Track track = resolved.track();
            boolean otherArtist = track.artist() != null
                    && !track.artist().equals(album.artist().value());
            tracks.row(
                    Cells.number(track),
                    track.title() + (otherArtist ? " (" + track.artist() + ")" : ""),
                    Cells.length(track.seconds()),
                    why ? origins(resolved) : null);
        }
        if (!tracks.isEmpty()) {
            out.line("");
            out.table(tracks);
        }
    }

    /** Says where the title came from, and the same of the other values where layers disagree. */
    private static String origins(ResolvedTrack track) {
        return OriginsReport.describe(track.title())
                + ifLayersDiffer("disc", track.disc())
                + ifLayersDiffer("number", track.number())
                + ifLayersDiffer("length", track.seconds());
    }

    private static String ifLayersDiffer(String name, @Nullable LayeredValue<?> value) {
        LayeredValue<?> overridden = value == null ? null : value.overridden();
        return value == null || overridden == null || overridden.value().equals(value.value())
                ? ""
                : "; " + name + ": " + OriginsReport.describe(value);
    }

    private static Table facts() {
        return new Table(
                        Column.left("").styled(Style.DIM),
                        Column.left("").wrapping(1),
                        Column.left("").wrapping(1).styled(Style.DIM))
                .indented(2);
    }

    private void add(Table facts, String label, @Nullable LayeredValue<?> value) {
        if (value != null) {
            facts.row(label, OriginsReport.shown(value.value()), why ? OriginsReport.describe(value) : null);
        }
    }

    private static void add(Table facts, String label, @Nullable String text) {
        if (text != null && !text.isEmpty()) {
            facts.row(label, text, null);
        }
    }
}
