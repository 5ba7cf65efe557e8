package musiclist.work.ini;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniEditor;
import musiclist.album.ini.IniKind;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.journal.Change;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.folder.ChangeRunner;
import musiclist.folder.DiskCheck;
import musiclist.scan.Scope;
import musiclist.search.Library;

/** New content for an ini file. */
public final class IniEdit {
    private final IniFile file;
    private final byte[] before;
    private final byte[] after;

    /** The changes that gave the new content; empty for text from an editor. */
    private final List<IniChange> changes;

    public IniEdit(IniFile file, byte[] before, byte[] after) {
        this(file, before, after, List.of());
    }

    private IniEdit(IniFile file, byte[] before, byte[] after, List<IniChange> changes) {
        if (after.length > TextFiles.LIMIT) {
            throw new Failure(FileNames.display(file.path()) + " would grow past the limit of 1 MB for an ini file");
        }
        this.file = file;
        this.before = before.clone();
        this.after = after.clone();
        this.changes = changes;
    }

    private static IniEdit of(IniFile file, List<IniChange> changes) {
        byte[] before = file.read();
        return new IniEdit(file, before, IniEditor.apply(before, changes, file.legacy()), changes);
    }

    /** Returns the new content of each ini file in a scope. Files that would stay the same are left out. */
    public static List<IniEdit> plan(List<IniChange> changes, Scope scope, Library library) {
        List<IniEdit> edits = new ArrayList<>();
        List<Path> read = new ArrayList<>();
        DiskCheck disks = new DiskCheck(library.catalog());
        for (IniKind kind : IniKind.values()) {
            List<IniChange> own = changes.stream()
                    .filter(change -> change.key().kind() == kind)
                    .toList();
            for (IniFile file : own.isEmpty() ? List.<IniFile>of() : IniFile.in(scope, kind, library)) {
                IniEdit edit = of(file, own);
                disks.expect(file.path(), file.scope());
                read.add(file.path());
                if (!Arrays.equals(edit.before, edit.after)) {
                    edits.add(edit);
                }
            }
        }
        // On a disk that went away meanwhile, every file seems empty, and there may seem to be nothing to change.
        disks.requireAll(read);
        return edits;
    }

    /** Writes the edits as one change. Refuses before the first if one of the files cannot be written. */
    public static void apply(String description, List<IniEdit> edits, ChangeRunner changes, Monitor monitor) {
        List<ChangeRunner.Step> steps = edits.stream()
                .map(edit -> new ChangeRunner.Step(edit.file.path(), edit.file.scope(), edit::write))
                .toList();
        changes.apply(description, steps, () -> edits.forEach(edit -> edit.file.requireWritable()), monitor);
    }

    public IniFile file() {
        return file;
    }

    /** Returns the removed lines, each after "- ", and the added ones, each after "+ ". */
    public List<String> difference() {
        List<String> gone = new ArrayList<>(lines(before));
        List<String> come = new ArrayList<>();
        for (String line : lines(after)) {
            if (!gone.remove(line)) {
                come.add("+ " + line);
            }
        }
        return Stream.concat(gone.stream().map(line -> "- " + line), come.stream())
                .toList();
    }

    /** The plan was made without the lock, so another ml may have written since. The changes are then applied to what it wrote. */
    private void write(Change change) {
        if (changes.isEmpty() && !Arrays.equals(before, file.read())) {
            throw new Failure(FileNames.display(file.path()) + " was changed by something else in the meantime");
        }
        change.write(file.root(), file.path(), changes.isEmpty() ? after : of(file, changes).after);
    }

    private List<String> lines(byte[] content) {
        return TextDecoder.decode(content, file.legacy()).text().lines().toList();
    }
}
