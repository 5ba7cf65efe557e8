package musiclist.command.correct;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.command.ChangeFlow;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.search.Vocabulary;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Syntax;
import musiclist.work.ini.FolderNameOptions;
import musiclist.work.ini.IniEdit;

/** What set and unset share: their options, the completion of keys, and planning the change. */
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
        ChangeFlow flow = new ChangeFlow(call);
        flow.unlessDryRun(() -> edits.forEach(edit -> edit.file().requireWritable()));
        flow.run(new IniPlan(
                command + " " + String.join(" ", call.arguments().words()), edits, changes, call.monitor()));
        FolderNameOptions.noteRemaining(wanted, scope.albums(), library, call.monitor());
    }
}
