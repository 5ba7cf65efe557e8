package musiclist.command.correct;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.album.ini.IniKind;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.command.ChangeFlow;
import musiclist.command.Question;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Choices;
import musiclist.shell.syntax.Syntax;
import musiclist.work.ini.IniEdit;
import musiclist.work.ini.IniFile;

/** The editor works on a copy, so that the real file is replaced in one step that can be undone. */
public final class EditCommand implements Command {
    private static final Choices<IniKind> KINDS = new Choices<>(List.of(IniKind.ALBUM, IniKind.ARTIST, IniKind.LIST));

    private final TargetOptions targets;
    private final ChangeRunner changes;

    public EditCommand(TargetOptions targets, ChangeRunner changes) {
        this.targets = targets;
        this.changes = changes;
    }

    @Override
    public String name() {
        return "edit";
    }

    @Override
    public Syntax syntax() {
        return targets.declare(Syntax.of("Open an ini file in $EDITOR"))
                .argument(Argument.optional("KIND", "album (the default), artist or list")
                        .completing(KINDS.completion()))
                .detail("The catalog is updated when the editor closes.")
                .example("edit artist", "edit the artist.ini of the selected album");
    }

    @Override
    public void run(Call call) throws IOException {
        IniKind kind = kind(call.arguments().words().stream().findFirst().orElse("album"));
        Library library = targets.library();
        List<IniFile> files = IniFile.in(targets.scope(call, library, Set.of(kind)), kind, library);
        ChangeFlow flow = new ChangeFlow(call);
        flow.unlessDryRun(() -> files.forEach(IniFile::requireWritable));
        Question.ifSeveral(
                        "Edit these " + files.size() + " files, one after another?",
                        files.stream().map(IniFile::place).toList())
                .ifPresent(flow::confirm);
        List<IniEdit> edits = new ArrayList<>();
        for (IniFile file : files) {
            edits.addAll(edit(call, flow, file));
        }
        flow.printJson(plan(call, kind, edits));
    }

    private IniKind kind(String typed) {
        try {
            return KINDS.pick(name(), typed);
        } catch (UsageError e) {
            throw new UsageError(e.getMessage() + ". Choose albums with --where QUERY.");
        }
    }

    private IniPlan plan(Call call, IniKind kind, List<IniEdit> edits) {
        return new IniPlan("edit " + kind.fileName(), edits, changes, call.monitor());
    }

    private List<IniEdit> edit(Call call, ChangeFlow flow, IniFile file) throws IOException {
        byte[] before = file.read();
        byte[] offered = before.length > 0 ? before : file.template();
        Path folder = Files.createTempDirectory("ml-edit");
        Path copy = Files.write(folder.resolve(file.kind().fileName()), offered);

        List<IniEdit> edits;
        try {
            call.edit(copy);
            byte[] after = Files.readAllBytes(copy);
            edits = Arrays.equals(after, offered) ? List.of() : List.of(new IniEdit(file, before, after));
            flow.runPart(plan(call, file.kind(), edits));
        } catch (Failure | Cancelled e) {
            if (Files.exists(copy) && !Arrays.equals(Files.readAllBytes(copy), offered)) {
                call.monitor().note("What you wrote is kept in " + copy);
            } else {
                remove(folder);
            }
            throw e;
        }
        remove(folder);
        return edits;
    }

    /** Editors leave backups beside the file. */
    private static void remove(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
