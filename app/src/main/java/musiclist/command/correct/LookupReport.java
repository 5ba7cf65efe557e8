package musiclist.command.correct;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Fact;
import musiclist.api.Release;
import musiclist.api.ReleaseSource;
import musiclist.base.text.Counts;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.Cells;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;
import musiclist.work.lookup.ReleaseMatch;
import org.jspecify.annotations.Nullable;

/** What lookup prints: a table for each album as it is looked up, or JSON for all at the end. */
final class LookupReport {
    private record Found(CatalogAlbum album, List<ReleaseMatch> ranked, List<String> lines) {}

    private final Call call;
    private final Library library;
    private final ReleaseSource source;
    private final List<Found> all = new ArrayList<>();

    LookupReport(Call call, Library library, ReleaseSource source) {
        this.call = call;
        this.library = library;
        this.source = source;
    }

    void list(CatalogAlbum album, List<ReleaseMatch> ranked) {
        all.add(new Found(album, ranked, new ArrayList<>()));
        if (call.arguments().has(Option.JSON)) {
            return;
        }
        if (all.size() > 1) {
            call.out().line("");
        }
        AlbumSummary own = album.summary();
        call.out()
                .heading(own.artist() + " - " + own.title() + " (" + Counts.of(own.tracks(), "track")
                        + (own.seconds() == null ? "" : ", " + Cells.length(own.seconds())) + ")");
        if (ranked.isEmpty()) {
            call.out()
                    .paragraph(
                            source.listsRecordings()
                                    ? "No recording at " + source.name()
                                            + " matches. --artist and --date search for another show."
                                    : "No release at " + source.name()
                                            + " matches. --artist and --title search for other words.");
        } else {
            call.out().table(source.listsRecordings() ? recordings(ranked) : table(ranked));
        }
    }

    /** Takes the ini lines that changed for the last album. */
    void written(List<String> lines) {
        all.get(all.size() - 1).lines().addAll(lines);
    }

    void finish() {
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            for (Found found : all) {
                json.beginObject()
                        .field("path", library.path(found.album()))
                        .field("source", source.name())
                        .name("candidates")
                        .beginArray();
                found.ranked().forEach(match -> write(match, json));
                json.endArray().field("lines", found.lines()).endObject();
            }
            json.endArray();
        }
    }

    /** Ids are for scripts, and would fill half a terminal. */
    private Table table(List<ReleaseMatch> ranked) {
        Table table = new Table(
                Column.right("#"),
                Column.left("Artist").shrinking(1),
                Column.left("Title").shrinking(1),
                Column.left("Date"),
                Column.left("Edition").shrinking(1),
                Column.right("Tracks"),
                Column.right("Off by"),
                Column.left("Id"));
        int row = 0;
        for (ReleaseMatch match : ranked) {
            Release release = match.release();
            table.row(
                    ++row,
                    release.artist(),
                    release.title(),
                    release.date(),
                    release.edition(),
                    release.tracks().size(),
                    offBy(match),
                    call.out().isTerminal() ? null : release.id());
        }
        return table;
    }

    /** Recordings of one night differ in their ids, which name the taper and the kind of source. */
    private static Table recordings(List<ReleaseMatch> ranked) {
        Table table = new Table(
                Column.right("#"),
                Column.left("Id").shrinking(1),
                Column.left("Venue").shrinking(2),
                Column.left("Source").shrinking(2),
                Column.left("Taper").shrinking(2),
                Column.right("Tracks"),
                Column.right("Off by"),
                Column.left("Match"));
        int row = 0;
        for (ReleaseMatch match : ranked) {
            Release release = match.release();
            table.row(
                    ++row,
                    release.id(),
                    release.facts().get(Fact.VENUE),
                    release.edition(),
                    release.facts().get(Fact.TAPER),
                    release.tracks().size(),
                    offBy(match),
                    String.join(", ", match.evidenceLabels()));
        }
        return table;
    }

    private static @Nullable String offBy(ReleaseMatch match) {
        return match.secondsOff() == null
                ? null
                : Cells.length(match.secondsOff()) + (match.perTrack() ? " each" : " in all");
    }

    private static void write(ReleaseMatch match, JsonWriter json) {
        Release release = match.release();
        json.beginObject()
                .field("id", release.id())
                .field("artist", release.artist())
                .field("title", release.title())
                .field("date", release.date())
                .field("edition", release.edition())
                .field("extraTracks", match.extraTracks())
                .field("secondsOff", match.secondsOff())
                .field("perTrack", match.perTrack())
                .field("evidence", match.evidenceLabels());
        for (Fact fact : Fact.values()) {
            json.field(fact.key(), release.facts().get(fact));
        }
        json.name("tracks").beginArray();
        release.tracks()
                .forEach(track -> json.beginObject()
                        .field("title", track.title())
                        .field("seconds", track.seconds())
                        .endObject());
        json.endArray().endObject();
    }
}
