package musiclist.command.correct;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Choices;
import musiclist.shell.syntax.Option;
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
                .detail("The catalog follows when the editor closes.")
                .example("edit artist", "edit the artist.ini of the selected album");
    }

    @Override
    public void run(Call call) throws IOException {
        IniKind kind =
                KINDS.pick(name(), call.arguments().words().stream().findFirst().orElse("album"));
        Library library = targets.library();
        List<IniFile> files = IniFile.in(targets.scope(call, library, Set.of(kind)), kind, library);
        if (!call.arguments().has(TargetOptions.DRY_RUN)) {
            files.forEach(IniFile::requireWritable);
        }
        IniKeyChanger.confirm(call, files, "Edit these " + files.size() + " files, one after another?");
        List<IniEdit> edits = new ArrayList<>();
        for (IniFile file : files) {
            edits.addAll(edit(call, file));
        }
        if (call.arguments().has(Option.JSON)) {
            IniKeyChanger.report(call, edits, call.arguments().has(TargetOptions.DRY_RUN));
        }
    }

    private List<IniEdit> edit(Call call, IniFile file) throws IOException {
        byte[] before = file.read();
        byte[] offered = before.length > 0 ? before : template(file.kind());
        Path folder = Files.createTempDirectory("ml-edit");
        Path copy = Files.write(folder.resolve(file.kind().fileName()), offered);
        boolean dryRun = call.arguments().has(TargetOptions.DRY_RUN);
        List<IniEdit> edits;
        try {
            call.edit(copy);
            byte[] after = Files.readAllBytes(copy);
            edits = Arrays.equals(after, offered) ? List.of() : List.of(new IniEdit(file, before, after));
            if (!dryRun && !edits.isEmpty()) {
                changes.edit("edit " + file.kind().fileName(), edits, call.monitor());
            }
            if (!call.arguments().has(Option.JSON)) {
                IniKeyChanger.report(call, edits, dryRun);
            }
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

    private static byte[] template(IniKind kind) {
        return IniKey.spellings().stream()
                .filter(key -> key.startsWith(kind.prefix()))
                .map(key -> "; " + (key.endsWith("[") ? key + "NAME]" : key) + " = \"\"\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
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
