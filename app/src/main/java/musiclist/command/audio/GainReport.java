package musiclist.command.audio;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import musiclist.audio.names.ReplayGain;
import musiclist.base.text.FileNames;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.work.gain.AlbumGain;
import musiclist.work.gain.FileGain;
import musiclist.work.gain.GainLevel;
import org.jspecify.annotations.Nullable;

/** Prints what gain has measured. */
final class GainReport {
    private GainReport() {}

    /** Names each file that could not be measured, except those that will be named as refused. */
    static void warn(Call call, AlbumGain result, boolean withChosen) {

        result.faults().forEach((key, reason) -> {
            call.markFailed();
            if (withChosen
                    || result.files().stream().noneMatch(file -> file.key().equals(key))) {
                call.monitor()
                        .warn(FileNames.display(FileNames.join(result.album().place(), key)) + ": " + reason);
            }
        });
        if (result.files().stream().anyMatch(file -> file.album() == null)) {
            call.monitor()
                    .warn(result.album().label() + ": no album gain, because not all of its files could be measured");
        }
    }

    static void printTable(Output out, AlbumGain result) {
        Table table = new Table(
                        Column.right("LUFS"),
                        Column.right("Gain"),
                        Column.right("Peak"),
                        Column.left("File").shrinkingInMiddle(1))
                .indented(2);
        Map<GainLevel, String> albums = new LinkedHashMap<>();
        for (FileGain file : result.files()) {
            addRow(table, Style.PLAIN, file.track(), FileNames.display(file.key()));
            if (file.album() != null) {
                albums.putIfAbsent(file.album(), file.format());
            }
        }
        boolean one = result.files().stream().map(FileGain::album).distinct().count() == 1;
        albums.forEach((level, format) -> addRow(table, Style.BOLD, level, one ? "Album" : "Album as " + format));
        out.heading(result.album().label());
        out.table(table);
        out.flush();
    }

    static void printObjects(JsonWriter json, AlbumGain result) {
        for (FileGain file : result.files()) {
            printFields(json.beginObject().field("path", file.file()), file);
            json.field("problem", file.problem()).endObject();
        }
    }

    static void printFields(JsonWriter json, FileGain file) {
        GainLevel track = file.track();
        GainLevel album = file.album();
        json.field("lufs", track == null ? null : track.lufs())
                .field("gain", track == null ? null : track.gain())
                .field("peak", track == null ? null : track.peak())
                .field("albumGain", album == null ? null : album.gain())
                .field("albumPeak", album == null ? null : album.peak());
    }

    private static void addRow(Table table, Style style, @Nullable GainLevel level, String name) {
        table.styledRow(
                style,
                number("%.2f", level == null ? null : level.lufs()),
                number("%+.2f dB", level == null ? null : level.gain()),
                level == null ? "-" : ReplayGain.peakText(level.peak()),
                name);
    }

    private static String number(String form, @Nullable Double value) {
        return value == null ? "-" : String.format(Locale.ROOT, form, value);
    }
}
