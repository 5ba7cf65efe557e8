package musiclist.command.trade;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.command.FilterOptions;
import musiclist.command.JobsOption;
import musiclist.command.VerdictText;
import musiclist.folder.checksums.FolderReport;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.verify.AlbumReport;
import musiclist.work.verify.Verifier;
import musiclist.work.verify.VerifyRequest;
import org.jspecify.annotations.Nullable;

public final class VerifyCommand implements Command {
    private static final Option VERBOSE = Option.flag("verbose", "List every file");

    private final FilterOptions filters;
    private final Verifier verifier;

    public VerifyCommand(FilterOptions filters, Verifier verifier) {
        this.filters = filters;
        this.verifier = verifier;
    }

    @Override
    public String name() {
        return "verify";
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("Decode audio in full and compare it with its checksums"))
                .option(VERBOSE, JobsOption.OPTION, Option.JSON)
                .detail(
                        "A file is ok, corrupt, missing, retagged (its .md5 fails, but a fingerprint proves the same audio) or unchecked "
                                + "(nothing is proven). FLAC, WAV and AIFF need no other program; Shorten, APE and WavPack need ffmpeg.")
                .detail(
                        "The results are kept for show and for the query field verified. The exit status is 1 if a file is "
                                + "corrupt, is missing or could not be read.")
                .example("verify added:7d..", "the new arrivals")
                .example("verify online:yes NOT verified:1y", "all that was not checked within a year")
                .example("find verified:corrupt", "see the findings again");
    }

    @Override
    public void run(Call call) {
        VerifyRequest request = new VerifyRequest(
                true, null, Ffmpeg.find(call.environment()).orElse(null), JobsOption.of(call.arguments()));
        Library library = filters.library();
        List<CatalogAlbum> albums = filters.albums(call, library);
        Printer printer = new Printer(call, library);
        call.out().unpaged();
        try {
            verifier.run(library, albums, request, call.monitor(), printer::print, printer::printFolder);
        } finally {
            printer.finish();
        }
        VerifyText.noteArchives(call, albums);
        if (!albums.isEmpty() && albums.stream().noneMatch(library::online)) {
            call.markFailed();
        }
    }

    private static final class Printer {
        private final Call call;
        private final Library library;
        private final @Nullable JsonWriter json;
        private final Map<Verdict, Long> totals = new EnumMap<>(Verdict.class);
        private final Map<String, Integer> offline = new LinkedHashMap<>();

        Printer(Call call, Library library) {
            this.call = call;
            this.library = library;
            json = call.arguments().has(Option.JSON) ? call.out().json().beginArray() : null;
        }

        void print(AlbumReport report) {
            if (report.failed() || !report.damage().isEmpty()) {
                call.markFailed();
            }
            if (report.offline()) {
                offline.merge(library.disk(report.album()).name(), 1, Integer::sum);
            }
            count(library.path(report.album()), report.files());
            if (json == null && !report.offline() && !report.files().isEmpty()) {
                printTable(report.album().label(), report.files(), report.complete() ? "" : " so far");
            }
        }

        void printFolder(FolderReport report) {
            if (!report.files().stream().allMatch(file -> file.verdict().intact())) {
                call.markFailed();
            }
            count(report.disk().pathOf(report.place()), report.files());
            if (json == null) {
                String folder = report.place().isEmpty() ? report.disk().path() : report.place();
                printTable(folder + ", outside its albums", report.files(), "");
            }
        }

        /** Adds the files to the totals, and to the JSON. */
        private void count(String folder, List<FileCheck> files) {
            for (FileCheck file : files) {
                totals.merge(file.verdict(), 1L, Long::sum);
                if (json != null) {
                    json.beginObject().field("path", FileNames.join(folder, file.key()));
                    json.field("status", file.verdict().label())
                            .field("detail", file.detail())
                            .endObject();
                }
            }
        }

        private void printTable(String label, List<FileCheck> files, String suffix) {
            call.out().paragraph(label + ": " + VerdictText.counts(VerdictText.count(files)) + suffix);
            // Printing a table fails after Ctrl-C. The details are stored, and show prints them.
            if (!call.monitor().cancelled()) {
                call.out().table(VerifyText.table(files, call.arguments().has(VERBOSE)));
            }
            call.out().flush();
        }

        void finish() {
            offline.forEach((disk, albums) -> call.monitor()
                    .note("Not checked: " + Counts.of(albums, "album") + " on the offline disk \"" + disk + "\"."));
            if (json != null) {
                json.endArray();
            } else if (!totals.isEmpty()) {
                long files = totals.values().stream().mapToLong(Long::longValue).sum();
                call.out().line(Counts.of(files, "file") + ": " + VerdictText.counts(totals) + ".");
            }
        }
    }
}
