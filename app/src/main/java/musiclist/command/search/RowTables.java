package musiclist.command.search;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.api.Artist;
import musiclist.api.Track;
import musiclist.base.text.Counts;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.Cells;
import musiclist.search.ArtistTotals;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;
import org.jspecify.annotations.Nullable;

/** The numbered tables of albums, tracks and artists. */
final class RowTables {
    private RowTables() {}

    /** Prints rows, which are all of one kind, as a table or as JSON. */
    static void print(Call call, List<? extends Row> rows, Library library) {
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            ArtistTotals totals = new ArtistTotals(library);
            for (Row row : rows) {
                call.monitor().stopIfCancelled();
                RowJson.write(json, row, library, totals);
            }
            json.endArray();
        } else if (!rows.isEmpty()) {
            call.out().table(table(rows, library));
        }
    }

    /** Takes at least one row. */
    static Table table(List<? extends Row> rows, Library library) {
        Row first = rows.get(0);
        return first instanceof Row.OfAlbum
                ? albums(rows, library)
                : first instanceof Row.OfTrack ? tracks(rows, library) : artists(rows, library);
    }

    private static Table albums(List<? extends Row> rows, Library library) {
        Table table = new Table(
                Column.right("#").styled(Style.DIM),
                Column.left("Artist").shrinking(1),
                Column.left("Date"),
                Column.left("Title").shrinking(1),
                Column.right("Length").optional(2),
                Column.left("Format").shrinking(2).shortenedTo(6).optional(1),
                Column.left("Options").shrinking(1).shortenedTo(14),
                offlineColumn());
        int number = 0;
        for (Row row : rows) {
            CatalogAlbum cataloged = ((Row.OfAlbum) row).album();
            AlbumSummary album = cataloged.summary();
            table.row(
                    ++number,
                    album.artist(),
                    album.date(),
                    album.title(),
                    Cells.length(album.seconds()),
                    String.join(" ", album.sound().formats()),
                    Cells.options(album.options()),
                    offlineDisk(cataloged, library));
        }
        return table;
    }

    private static Table tracks(List<? extends Row> rows, Library library) {
        Table table = new Table(
                Column.right("#").styled(Style.DIM),
                Column.left("Artist").shrinking(1),
                Column.left("Date"),
                Column.left("Album").shrinking(2).optional(1),
                Column.right("No.").optional(2),
                Column.left("Title").shrinking(1),
                Column.right("Length"),
                offlineColumn());
        int number = 0;
        for (Row row : rows) {
            CatalogAlbum cataloged = ((Row.OfTrack) row).album();
            AlbumSummary album = cataloged.summary();
            Track track = library.tracks(cataloged).get(((Row.OfTrack) row).index());
            table.row(
                    ++number,
                    requireNonNullElse(track.artist(), album.artist()),
                    album.date(),
                    album.title(),
                    Cells.number(track),
                    track.title(),
                    Cells.length(track.seconds()),
                    offlineDisk(cataloged, library));
        }
        return table;
    }

    private static Table artists(List<? extends Row> rows, Library library) {
        ArtistTotals totals = new ArtistTotals(library);
        Table table = new Table(
                Column.right("#").styled(Style.DIM),
                Column.left("Artist").shrinking(1),
                Column.left("Country").shrinking(1),
                Column.right("Albums"),
                Column.right("Size"),
                Column.right("Length"),
                Column.left("See also").shrinking(2));
        int number = 0;
        for (Row row : rows) {
            Artist artist = ((Row.OfArtist) row).artist();
            ArtistTotals.Total total = totals.of(artist);
            table.row(
                    ++number,
                    artist.name(),
                    artist.country(),
                    total.albums(),
                    Counts.bytes(total.bytes()),
                    Cells.length(total.seconds()),
                    String.join(", ", artist.seeAlso()));
        }
        return table;
    }

    private static Column offlineColumn() {
        return Column.left("Offline on").shrinking(2).shortenedTo(12);
    }

    private static @Nullable String offlineDisk(CatalogAlbum album, Library library) {
        return library.online(album) ? null : library.disk(album).name();
    }
}
