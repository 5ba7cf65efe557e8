package musiclist.command.trade;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.archive.ArchiveFailure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.command.VerdictText;
import musiclist.folder.checksums.FolderReport;
import musiclist.folder.checksums.SheetFaults;
import musiclist.folder.outside.OutsideFolder;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.work.verify.AlbumReport;
import org.jspecify.annotations.Nullable;

/** Prints the results of verify as they come, and the totals at the end. */
final class VerifyPrinter {
    private final Call call;
    private final @Nullable JsonWriter json;
    private final Map<Verdict, Long> totals = new EnumMap<>(Verdict.class);
    private final Map<String, Integer> offline = new LinkedHashMap<>();

    VerifyPrinter(Call call) {
        this.call = call;
        json = call.arguments().has(Option.JSON) ? call.out().json().beginArray() : null;
    }

    void print(AlbumReport report, Library library) {
        if (report.offline()) {
            offline.merge(library.disk(report.album()).name(), 1, Integer::sum);
        }
        print(report, library.path(report.album()), report.album().label(), report.files());
    }

    void print(AlbumReport report, OutsideFolder folder) {
        CatalogAlbum album = report.album();
        print(report, folder.shown(folder.library().path(album)), folder.label(album), shown(report.files(), folder));
    }

    void printFolder(FolderReport report) {
        printFolder(
                report.disk().pathOf(report.place()),
                report.place().isEmpty() ? report.disk().shownPath() : report.place(),
                report.files());
    }

    void printFolder(FolderReport report, OutsideFolder folder) {
        printFolder(
                folder.shown(report.disk().pathOf(report.place())),
                folder.label(report.place()),
                shown(report.files(), folder));
    }

    /** Counts an archive that cannot be unpacked as one file. */
    void countArchive(Path archive, ArchiveFailure failure) {
        String path = FileNames.rawOf(archive);
        count(path, failure.damaged() ? Verdict.CORRUPT : Verdict.UNCHECKED, failure.reason());
    }

    long files() {
        return totals.values().stream().mapToLong(Long::longValue).sum();
    }

    void finish() {
        offline.forEach((disk, albums) -> call.monitor()
                .note("Not checked: " + Counts.of(albums, "album") + " on the offline disk \"" + disk + "\"."));
        if (json != null) {
            json.endArray();
        } else if (!totals.isEmpty()) {
            call.out().line(Counts.of(files(), "file") + ": " + VerdictText.counts(totals) + ".");
        }
    }

    private void print(AlbumReport report, String folder, String label, List<FileCheck> files) {
        if (report.failed() || !report.damage().isEmpty()) {
            call.markFailed();
        }
        count(folder, files);
        if (json == null && !report.offline() && !files.isEmpty()) {
            printTable(label, files, report.complete() ? "" : " so far");
        }
    }

    private void printFolder(String folder, String label, List<FileCheck> files) {
        if (!files.stream().allMatch(file -> file.verdict().intact() || SheetFaults.isHarmless(file))) {
            call.markFailed();
        }
        count(folder, files);
        if (json == null) {
            printTable(label + ", outside its albums", files, "");
        }
    }

    private static List<FileCheck> shown(List<FileCheck> files, OutsideFolder folder) {
        return files.stream()
                .map(file -> file.withVerdict(file.verdict(), folder.shown(file.detail())))
                .toList();
    }

    private void count(String folder, List<FileCheck> files) {
        files.forEach(file -> count(FileNames.join(folder, file.key()), file.verdict(), file.detail()));
    }

    /** Adds a file to the totals, and to the JSON. */
    private void count(String path, Verdict verdict, String detail) {
        totals.merge(verdict, 1L, Long::sum);
        if (json != null) {
            json.beginObject()
                    .field("path", path)
                    .field("status", verdict.label())
                    .field("detail", detail)
                    .endObject();
        }
    }

    private void printTable(String label, List<FileCheck> files, String suffix) {
        call.out().paragraph(label + ": " + VerdictText.counts(VerdictText.count(files)) + suffix);
        // Printing a table fails after Ctrl-C. The details are stored, and show prints them.
        if (!call.monitor().cancelled()) {
            call.out().table(VerifyText.table(files, call.arguments().has(VerifyCommand.VERBOSE)));
        }
        call.out().flush();
    }
}
