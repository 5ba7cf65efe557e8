package musiclist.command.trade;

import java.util.HexFormat;
import musiclist.album.sidefiles.riplog.DiscToc;
import musiclist.decode.cd.AccurateRipSum;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;
import musiclist.work.verify.AccurateRipReader;
import musiclist.work.verify.cd.CdDisc;
import musiclist.work.verify.cd.DiscSums;
import org.jspecify.annotations.Nullable;

/** Prints the AccurateRip sums of each disc as it comes. */
final class AccurateRipPrinter {
    private final Call call;
    private final Library library;
    private final @Nullable JsonWriter json;

    AccurateRipPrinter(Call call, Library library) {
        this.call = call;
        this.library = library;
        json = call.arguments().has(Option.JSON) ? call.out().json().beginArray() : null;
    }

    void print(AccurateRipReader.Result result) {
        DiscSums sums = result.sums();
        String label = label(result);
        if (sums == null) {
            call.monitor().warn(label + " has no AccurateRip sums: " + result.failure());
            call.markFailed();
            return;
        }
        if (json != null) {
            sums.tracks().forEach(track -> printJson(json, library.path(result.album()), sums, track));
        } else {
            printTable(label, sums);
        }
        if (sums.doubt() != null) {
            call.monitor().note(label + " has no disc ids: " + sums.doubt() + ".");
        }
    }

    void finish() {
        if (json != null) {
            json.endArray();
        }
    }

    private void printTable(String label, DiscSums disc) {
        call.out().paragraph(label);
        DiscToc toc = disc.toc();
        if (toc != null) {
            call.out().line("  AccurateRip id " + toc.accurateRipId() + ", CDDB id " + toc.cddbId());
        }
        Table table = new Table(
                        Column.right("#"),
                        Column.left("v1"),
                        Column.left("v2"),
                        Column.left("CRC32"),
                        Column.left("File").shrinkingInMiddle(1))
                .indented(2);
        HexFormat hex = HexFormat.of().withUpperCase();
        for (DiscSums.TrackSums track : disc.tracks()) {
            AccurateRipSum.Sums sums = track.sums();
            table.row(
                    track.number(),
                    sums == null ? null : hex.toHexDigits(sums.v1()),
                    sums == null ? null : hex.toHexDigits(sums.v2()),
                    hex.toHexDigits(track.crc32()),
                    track.key());
        }
        call.out().table(table);
        call.out().flush();
    }

    private static void printJson(JsonWriter json, String album, DiscSums disc, DiscSums.TrackSums track) {
        HexFormat hex = HexFormat.of();
        AccurateRipSum.Sums sums = track.sums();
        DiscToc toc = disc.toc();
        json.beginObject()
                .field("path", album + "/" + track.key())
                .field("albumPath", album)
                .field("key", track.key())
                .field("disc", disc.disc().number())
                .field("trackNumber", track.number())
                .field("v1", sums == null ? null : hex.toHexDigits(sums.v1()))
                .field("v2", sums == null ? null : hex.toHexDigits(sums.v2()))
                .field("crc32", hex.toHexDigits(track.crc32()))
                .field("accurateRipId", toc == null ? null : toc.accurateRipId())
                .field("cddbId", toc == null ? null : toc.cddbId())
                .endObject();
    }

    private static String label(AccurateRipReader.Result result) {
        CdDisc disc = result.disc();
        String album = result.album().label();
        if (disc == null) {
            return album;
        }
        return disc.number() != null
                ? album + ", disc " + disc.number()
                : disc.folder().isEmpty() ? album : album + "/" + disc.folder();
    }
}
