package musiclist.command.trade;

import java.util.List;
import java.util.function.Function;
import musiclist.base.text.FileNames;
import musiclist.catalog.AlbumSummary;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.work.trade.ComparedAlbum;
import musiclist.work.trade.DupeGroup;
import org.jspecify.annotations.Nullable;

/** The JSON of dupes. An album outside the catalog has null for its disk. */
final class DupesJson {
    private final JsonWriter json;

    DupesJson(Output out) {
        json = out.json().beginArray();
    }

    void groups(List<DupeGroup> groups, Function<ComparedAlbum, String> paths) {
        for (DupeGroup group : groups) {
            json.beginObject().field("kind", group.kind() == DupeGroup.Kind.SHOW ? "show" : "audio");
            json.field(
                    "albums",
                    group.albums().stream()
                            .map(paths)
                            .map(FileNames::displayPath)
                            .toList());
            json.field("disks", group.albums().stream().map(DupesJson::disk).toList());
            if (group.kind() != DupeGroup.Kind.SHOW) {
                json.field("whole", group.kind() == DupeGroup.Kind.WHOLE).field("files", group.files());
                json.field("certain", group.certain()).field("wastedBytes", group.wastedBytes());
            }
            json.endObject();
        }
    }

    void oneDisk(List<ComparedAlbum> albums, Function<ComparedAlbum, String> paths) {
        for (ComparedAlbum one : albums) {
            AlbumSummary summary = one.album().summary();
            json.beginObject().field("path", paths.apply(one)).field("disk", disk(one));
            json.field("online", one.library().online(one.album()))
                    .field("artist", summary.artist())
                    .field("date", summary.date());
            json.field("title", summary.title()).field("bytes", summary.bytes()).endObject();
        }
    }

    void finish() {
        json.endArray();
    }

    private static @Nullable String disk(ComparedAlbum one) {
        return one.outside() ? null : one.library().disk(one.album()).name();
    }
}
