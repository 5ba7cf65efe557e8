package musiclist.command.correct;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.album.resolve.Layer;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.Questions;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.search.Vocabulary;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Style;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.ini.IniEdit;
import musiclist.work.ini.IniFile;

/** What set and unset share: finding the files, showing the change, asking, and writing. */
public final class IniKeyChanger {
    private final TargetOptions targets;
    private final ChangeRunner changes;

    public IniKeyChanger(TargetOptions targets, ChangeRunner changes) {
        this.targets = targets;
        this.changes = changes;
    }

    Syntax declare(Syntax syntax) {
        return targets.declare(syntax).detail("Only the lines concerned change, and \"undo\" takes the change back.");
    }

    /** Completes ini keys, and option names from the catalog, each followed by the ending. */
    Completion keys(String ending) {
        return Completion.computed((typed, earlier) -> {
            String option = IniKey.ALBUM_OPTION.spelling();
            return typed.toLowerCase(Locale.ROOT).startsWith(option)
                    ? new Vocabulary(targets.library())
                            .optionNames().stream()
                                    .map(name -> option + name + "]" + ending)
                                    .toList()
                    : IniKey.spellings().stream()
                            .map(key -> key.equals(option) ? key : key + ending)
                            .toList();
        });
    }

    void apply(Call call, String command, List<IniChange> wanted) {
        Library library = targets.library();
        Set<IniKind> kinds = wanted.stream().map(change -> change.key().kind()).collect(Collectors.toSet());
        Scope scope = targets.scope(call, library, kinds);
        List<IniEdit> edits = IniEdit.plan(wanted, scope, library);
        boolean dryRun = call.arguments().has(TargetOptions.DRY_RUN);
        if (!dryRun && !edits.isEmpty()) {
            edits.forEach(edit -> edit.file().requireWritable());
            confirm(call, edits.stream().map(IniEdit::file).toList(), "Change these " + edits.size() + " files?");
            String description =
                    command + " " + String.join(" ", call.arguments().words());
            changes.edit(description, edits, call.monitor());
        }
        report(call, edits, dryRun);
        wanted.stream()
                .map(IniChange::removedOption)
                .filter(Objects::nonNull)
                .forEach(name -> noteNamedOption(call, name, scope, library));
    }

    private static void noteNamedOption(Call call, String option, Scope scope, Library library) {
        String name = option.toUpperCase(Locale.ROOT);
        long named = scope.albums().stream()
                .map(album -> library.resolve(album).options().get(name))
                .filter(value -> value != null && value.has(Layer.NAME))
                .count();
        if (named > 0) {
            call.monitor()
                    .note(name + " stays in the folder name of " + Counts.of(named, "album")
                            + ". To switch it off: set album.option[" + name + "]=no");
        }
    }

    static void confirm(Call call, List<IniFile> files, String question) {
        Questions.confirmSeveral(
                call,
                files.stream()
                        .map(file -> FileNames.below(file.root(), file.path()))
                        .toList(),
                question);
    }

    static void report(Call call, List<IniEdit> edits, boolean dryRun) {
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            edits.forEach(edit -> json.beginObject()
                    .field("path", FileNames.rawOf(edit.file().path()))
                    .field("lines", edit.difference())
                    .field("written", !dryRun)
                    .endObject());
            json.endArray();
        } else if (edits.isEmpty()) {
            call.out().line("Nothing to change.");
        } else if (dryRun) {
            for (IniEdit edit : edits) {
                call.out().line(Style.BOLD, FileNames.display(edit.file().path()));
                edit.difference().forEach(line -> call.out().line("  " + line));
            }
        } else {
            IniFile first = edits.get(0).file();
            call.out()
                    .line("Changed "
                            + (edits.size() == 1
                                    ? FileNames.below(first.root(), first.path())
                                    : edits.size() + " files")
                            + ".");
        }
    }
}
