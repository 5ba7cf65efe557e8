package musiclist.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import musiclist.folder.ChangeRunner;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * A plan that writes whole side files, such as covers or checksum files, and reports a line for each.
 *
 * @param ifNoEntries what to print if there is no file at all, or null
 */
public record SideFilesPlan(
        List<Entry> entries,
        Optional<Question> question,
        @Nullable String ifNoEntries,
        Consumer<List<ChangeRunner.Step>> writer)
        implements ChangePlan {
    /**
     * One of the files.
     *
     * @param place its path below the root
     * @param step what writes it, or null if it stays as it is
     */
    public record Entry(Path path, String place, boolean upToDate, ChangeRunner.@Nullable Step step) {}

    @Override
    public boolean isEmpty() {
        return steps().isEmpty();
    }

    @Override
    public void preview(Output out) {
        print(out, "Would write ");
    }

    @Override
    public void write() {
        writer.accept(steps());
    }

    @Override
    public void report(Output out) {
        print(out, "Wrote ");
    }

    @Override
    public void reportUnchanged(Output out) {
        if (entries.isEmpty() && ifNoEntries != null) {
            out.line(ifNoEntries);
        }
        report(out);
    }

    @Override
    public void printJson(JsonWriter json, boolean written) {
        json.beginArray();
        entries.forEach(entry -> json.beginObject()
                .field("path", entry.path())
                .field("written", written && entry.step() != null)
                .endObject());
        json.endArray();
    }

    private List<ChangeRunner.Step> steps() {
        return entries.stream().map(Entry::step).filter(Objects::nonNull).toList();
    }

    private void print(Output out, String verb) {
        for (Entry entry : entries) {
            if (entry.upToDate() || entry.step() != null) {
                out.line((entry.upToDate() ? "Up to date: " : verb) + entry.place());
            }
        }
    }
}
