package musiclist.command.correct;

import java.util.List;
import java.util.Optional;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.command.ChangePlan;
import musiclist.command.Question;
import musiclist.folder.ChangeRunner;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.work.ini.IniEdit;

/**
 * A change of ini files, for set, unset, edit and lookup.
 *
 * @param description what undo calls the change
 * @param notes what to tell the user before it is written
 */
record IniPlan(String description, List<IniEdit> edits, List<String> notes, ChangeRunner changes, Monitor monitor)
        implements ChangePlan {
    IniPlan(String description, List<IniEdit> edits, ChangeRunner changes, Monitor monitor) {
        this(description, edits, List.of(), changes, monitor);
    }

    @Override
    public boolean isEmpty() {
        return edits.isEmpty();
    }

    @Override
    public void preview(Output out) {
        for (IniEdit edit : edits) {
            out.line(Style.BOLD, FileNames.display(edit.file().path()));
            edit.difference().forEach(line -> out.line("  " + line));
        }
    }

    @Override
    public void warn() {
        notes.forEach(monitor::note);
    }

    @Override
    public Optional<Question> question() {
        return Question.ifSeveral(
                "Change these " + edits.size() + " files?",
                edits.stream().map(edit -> edit.file().place()).toList());
    }

    @Override
    public void write() {
        IniEdit.apply(description, edits, changes, monitor);
    }

    @Override
    public void report(Output out) {
        out.paragraph("Changed " + (edits.size() == 1 ? edits.get(0).file().place() : edits.size() + " files") + ".");
    }

    @Override
    public void printJson(JsonWriter json, boolean written) {
        json.beginArray();
        edits.forEach(edit -> json.beginObject()
                .field("path", edit.file().path())
                .field("lines", edit.difference())
                .field("written", written)
                .endObject());
        json.endArray();
    }
}
