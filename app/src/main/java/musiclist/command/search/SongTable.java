package musiclist.command.search;

import java.util.List;
import musiclist.command.Cells;
import musiclist.search.Song;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;

/** Songs as a table or as JSON. The rows have no numbers, because a song cannot be selected. */
final class SongTable {
    private SongTable() {}

    static void print(Call call, List<Song> songs) {
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            for (Song song : songs) {
                json.beginObject().field("title", song.title()).field("count", song.count());
                json.field("first", song.first()).field("last", song.last());
                json.field("longestSeconds", song.longestSeconds()).endObject();
            }
            json.endArray();
        } else if (!songs.isEmpty()) {
            Table table = new Table(
                    Column.left("Song").shrinking(1),
                    Column.right("Times"),
                    Column.left("First"),
                    Column.left("Last"),
                    Column.right("Longest"));
            for (Song song : songs) {
                table.row(song.title(), song.count(), song.first(), song.last(), Cells.length(song.longestSeconds()));
            }
            call.out().table(table);
        }
    }
}
