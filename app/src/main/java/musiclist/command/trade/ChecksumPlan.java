package musiclist.command.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.command.Questions;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.work.verify.AlbumReport;
import musiclist.work.verify.FileChecksum;
import musiclist.work.verify.NewChecksumFile;

/** Decides which checksum files are written, and writes them as one change. */
final class ChecksumPlan {
    static final Option FORCE = Option.flag("force", "Replace a checksum file that is there");
    static final Option DAMAGED = Option.flag("damaged", "Write even for a damaged album, with a comment that says so");

    private final Call call;
    private final Library library;
    private final ChecksumKind kind;
    private final ChangeRunner changes;
    private final List<NewChecksumFile> ready = new ArrayList<>();

    ChecksumPlan(Call call, Library library, ChecksumKind kind, ChangeRunner changes) {
        this.call = call;
        this.library = library;
        this.kind = kind;
        this.changes = changes;
    }

    /** Tells of the files that are damaged or have no checksum. Returns whether there are any, lossy ones aside. */
    static boolean warn(Call call, AlbumReport report, ChecksumKind kind) {
        String album = report.album().label();
        Map<String, String> warnings = new LinkedHashMap<>();
        report.damage()
                .forEach(file ->
                        warnings.put("/" + file.key(), " is " + file.verdict().label() + ": " + file.detail()));
        for (FileChecksum sum : report.sums()) {
            if (sum instanceof FileChecksum.Failed failed) {
                warnings.putIfAbsent("/" + failed.key(), " has no " + kind.label() + ": " + failed.why());
            }
        }
        if (warnings.isEmpty() && report.sums().isEmpty() && !report.files().isEmpty()) {
            warnings.put("", ": " + report.files().get(0).detail());
        }
        warnings.forEach((file, text) -> call.monitor().warn(album + file + text));
        long lossy = report.sums().stream()
                .filter(FileChecksum.Lossy.class::isInstance)
                .count();
        if (lossy > 0) {
            call.monitor()
                    .note(album + ": left out " + Counts.of(lossy, "lossy file") + ", for which there is only md5.");
        }
        if (!warnings.isEmpty()) {
            call.markFailed();
        }
        return !warnings.isEmpty();
    }

    void confirm(List<CatalogAlbum> albums) {
        if (!call.arguments().has(TargetOptions.DRY_RUN)) {
            Questions.confirmSeveral(
                    call,
                    albums.stream().map(CatalogAlbum::place).toList(),
                    "Write " + kind.label() + " files for these " + albums.size() + " albums?");
        }
    }

    void add(AlbumReport report) {
        if (!report.complete()) {
            return;
        }
        boolean flawed = warn(call, report, kind);
        if (report.sums().stream().noneMatch(FileChecksum.Taken.class::isInstance)) {
            return;
        }
        Set<String> damaged = report.damage().stream().map(FileCheck::key).collect(Collectors.toSet());
        boolean onlyDamage = report.sums().stream()
                .allMatch(sum -> !(sum instanceof FileChecksum.Failed) || damaged.contains(sum.key()));
        if (flawed && !(onlyDamage && call.arguments().has(DAMAGED))) {
            call.monitor()
                    .note("Wrote nothing for " + report.album().label()
                            + (onlyDamage ? ". To write all the same, add --damaged." : "."));
            return;
        }
        try {
            ready.add(new NewChecksumFile(report, kind, library));
        } catch (Failure e) {
            call.monitor().warn(String.valueOf(e.getMessage()));
            call.markFailed();
        }
    }

    /** Also after Ctrl-C, for the albums that were finished by then. */
    void finish() {
        List<NewChecksumFile> wanted = ready.stream()
                .filter(file -> !file.upToDate() && mayWrite(file))
                .toList();
        boolean dryRun = call.arguments().has(TargetOptions.DRY_RUN);
        if (!dryRun && !wanted.isEmpty()) {
            changes.apply(
                    "checksum " + kind.label() + " --write",
                    wanted.stream().map(NewChecksumFile::step).toList(),
                    call.monitor().uncancellable());
        }
        Set<NewChecksumFile> written = new HashSet<>(wanted);
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            ready.forEach(file -> json.beginObject()
                    .field("path", file.path())
                    .field("written", !dryRun && written.contains(file))
                    .endObject());
            json.endArray();
            return;
        }
        for (NewChecksumFile file : ready) {
            if (written.contains(file) || file.upToDate()) {
                call.out().line((file.upToDate() ? "Up to date: " : dryRun ? "Would write " : "Wrote ") + file.place());
            }
        }
    }

    private boolean mayWrite(NewChecksumFile file) {
        boolean ask = Questions.wanted(call)
                && !call.arguments().has(TargetOptions.DRY_RUN)
                && !call.monitor().cancelled();
        if (!file.exists() || call.arguments().has(FORCE) || (ask && call.confirm("Replace " + file.place() + "?"))) {
            return true;
        }
        call.monitor().warn("kept " + file.place() + ", which says something else. To replace it, add --force.");
        call.markFailed();
        return false;
    }
}
