package musiclist.command.search;

import java.util.List;
import musiclist.album.resolve.Covers;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.check.SectorErrors;

public final class ShowCommand implements Command {
    private static final Option WHY = Option.flag("why", "Say where each value came from, and what it overrides");
    private static final Option INFO = Option.flag("info", "Print the album's info files too");

    private final FilterOptions filters;

    public ShowCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "show";
    }

    @Override
    public boolean onlyPrints() {
        return true;
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("Show albums in full, with their tracks, notes and disk"))
                .option(WHY, INFO, Option.JSON)
                .detail(
                        "A number alone is that row of the selection. With no filter it shows the selection, if there is one.")
                .example("show 2", "the second row of the last table")
                .example("show title:leeds --why", "see which name, tag or ini line gave each value");
    }

    @Override
    public void run(Call call) {
        Library library = filters.library();
        List<Row> rows = rows(call, library);
        if (call.arguments().has(Option.JSON)) {
            printJson(call, Selection.albumsOf(rows, library), library);
            return;
        }
        DetailsReport details =
                new DetailsReport(call, library, call.arguments().has(WHY), filters.clock());
        for (int at = 0; at < rows.size(); at++) {
            call.monitor().stopIfCancelled();
            if (at > 0) {
                call.out().line("");
            }
            if (rows.get(at) instanceof Row.OfArtist artist) {
                details.artist(artist.artist());
            } else if (rows.get(at) instanceof Row.OfAlbum album) {
                details.album(album.album());
                if (call.arguments().has(INFO)) {
                    InfoFiles.print(call, album.album(), library);
                }
            }
        }
    }

    /** Returns artists or albums; a track is replaced by its album. */
    private List<Row> rows(Call call, Library library) {
        Selection selection = filters.selection();
        List<String> words = call.arguments().words();
        if (selection.made() && words.size() == 1 && RowNumbers.isOne(words.get(0), selection)) {
            return withoutTracks(filters.selected(call, List.of(Integer.valueOf(words.get(0))), library), library);
        }
        Filter filter = filters.filter(call, library);
        if (!selection.made() || !filter.isEmpty()) {
            return Row.ofAlbums(filters.albums(call, filter, library));
        }
        if (selection.size() == 0) {
            call.monitor().note("The selection is empty.");
        }
        return withoutTracks(filters.selected(call, library), library);
    }

    private static List<Row> withoutTracks(List<Row> rows, Library library) {
        return !rows.isEmpty() && rows.get(0) instanceof Row.OfTrack
                ? Row.ofAlbums(Selection.albumsOf(rows, library))
                : rows;
    }

    private static void printJson(Call call, List<CatalogAlbum> albums, Library library) {
        JsonWriter json = call.out().json().beginArray();
        for (CatalogAlbum album : albums) {
            call.monitor().stopIfCancelled();
            RowJson.albumFields(json.beginObject(), album, library);
            json.field("cover", Covers.describe(library.catalog().layers(album)));
            json.field("sectorErrors", SectorErrors.of(library.tracks(album)).all());
            json.field("verified", VerificationText.asData(library.catalog().verification(album)));
            if (call.arguments().has(WHY)) {
                json.field("why", OriginsReport.asData(library.catalog().layers(album)));
            }
            if (call.arguments().has(INFO)) {
                json.field("info", InfoFiles.read(call, album, library));
            }
            json.endObject();
        }
        json.endArray();
    }
}
