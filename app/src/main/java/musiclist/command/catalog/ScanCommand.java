package musiclist.command.catalog;

import java.nio.file.Path;
import java.util.List;
import musiclist.album.naming.Layout;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.base.text.Texts;
import musiclist.catalog.Catalog;
import musiclist.command.JobsOption;
import musiclist.command.SplitPath;
import musiclist.scan.ScanRequest;
import musiclist.scan.ScanResult;
import musiclist.scan.Scanner;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class ScanCommand implements Command {

    private static final Option REBUILD = Option.flag("rebuild", "Reread every file, changed or not");
    private static final Option NAME = Option.value("name", "NAME", "Name the disk, or say that it is another one");
    private static final Option TITLE =
            Option.value("title", "TITLE", "The title of exported lists, in place of ml.ini's");
    private static final Option LAYOUT =
            Option.value("layout", "LAYOUT", "Say what the folders are: artist/album, album, */artist/album or auto");
    private static final Option PRUNE = Option.flag("prune", "Remove missing albums even if they are most of the disk");

    private static final Option JOBS =
            Option.value("jobs", "N", "Files read at once; without it, ml finds the best number");
    private static final Option VERBOSE = Option.flag("verbose", "Name what is skipped, and repeat every old warning");

    private final Catalog catalog;
    private final Scanner scanner;

    public ScanCommand(Catalog catalog, Scanner scanner) {
        this.catalog = catalog;
        this.scanner = scanner;
    }

    @Override
    public String name() {
        return "scan";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Add folders of music to the catalog, or refresh it")
                .argument(
                        Argument.any("ROOT", "A folder of music, in any layout").completing(Completion.FOLDERS))
                .option(REBUILD, NAME, TITLE, LAYOUT, PRUNE, JOBS, VERBOSE, Option.JSON)
                .detail(
                        "With no ROOT it scans all known roots, or the current folder if none is known. It never writes "
                                + "inside a root, and the albums of a disk that is offline stay in the catalog.")
                .example("scan ~/Music", "catalog a folder")
                .example("scan /media/usb --name \"Blue 2TB\"", "add a disk that shares its mount point with others");
    }

    @Override
    public void run(Call call) {
        ScanRequest request = request(call);
        SplitPath.refuse(call);
        ScanResult result = scanner.scan(request, call.monitor());
        if (result.roots() > 0 || result.failures().isEmpty()) {
            print(call, result);
        }
        if (!result.failures().isEmpty()) {
            throw new Failure(String.join("\n", result.failures()));
        }
    }

    private ScanRequest request(Call call) {
        Arguments arguments = call.arguments();
        Integer jobs = arguments.has(JOBS) ? JobsOption.of(arguments) : null;
        String name = arguments.value(NAME).map(Texts::clean).orElse(null);
        if ("".equals(name) || arguments.words().contains("")) {
            throw new UsageError("".equals(name) ? "--name needs a name" : "a ROOT is empty");
        }
        String layout = arguments.value(LAYOUT).orElse(null);
        if (layout != null && !Layout.isValid(layout)) {
            throw new UsageError("--layout needs " + Layout.EXPECTED + ", not " + Texts.quoted(layout));
        }
        List<Path> folders = arguments.words().stream().map(call::path).toList();
        return new ScanRequest(
                folders.isEmpty() && catalog.read().disks().isEmpty() ? List.of(call.currentFolder()) : folders,
                arguments.has(REBUILD),
                name,
                arguments.value(TITLE).orElse(null),
                layout,
                arguments.has(PRUNE),
                arguments.has(VERBOSE),
                jobs);
    }

    private static void print(Call call, ScanResult result) {
        if (call.arguments().has(Option.JSON)) {
            call.out()
                    .json()
                    .beginObject()
                    .field("artists", result.artists())
                    .field("albums", result.albums())
                    .field("tracks", result.tracks())
                    .field("added", result.added())
                    .field("changed", result.changed())
                    .field("removed", result.removed())
                    .field("filesRead", result.filesRead())
                    .field("problems", result.problems())
                    .field("skipped", result.skipped())
                    .field("skippedAudio", result.skippedAudio())
                    .field("layouts", result.layouts())
                    .endObject();
            return;
        }
        call.out()
                .paragraph(Counts.of(result.artists(), "artist") + ", " + Counts.of(result.albums(), "album") + ", "
                        + Counts.of(result.tracks(), "track") + ": " + result.added() + " added, " + result.changed()
                        + " changed, "
                        + result.removed() + " removed; " + Counts.of(result.filesRead(), "file") + " read.");
        result.layouts()
                .forEach((root, layout) -> call.out()
                        .paragraph("Layout" + (result.roots() > 1 ? " of " + root : "") + ": " + layout
                                + ". If that is wrong, give --layout."));
        printSkipped(call, result);
        if (result.problems() > 0) {
            call.out().line(Counts.of(result.problems(), "problem") + " (\"check\" says what to do).");
        }
    }

    private static void printSkipped(Call call, ScanResult result) {
        if (result.skipped() > result.skippedAudio().size()) {
            call.out()
                    .line(result.skipped() + " skipped"
                            + (call.arguments().has(VERBOSE) ? "." : " (--verbose names them)."));
        }
        if (!result.skippedAudio().isEmpty()) {
            call.out().paragraph("Skipped, although they hold audio (list.include[] in ml.ini lets a folder in):");
            result.skippedAudio().forEach(folder -> call.out().line("  " + folder));
        }
    }
}
