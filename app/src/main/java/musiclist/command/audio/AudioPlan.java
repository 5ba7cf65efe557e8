package musiclist.command.audio;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.command.ChangePlan;
import musiclist.command.Question;
import musiclist.folder.ChangeRunner;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.work.tagging.TagChange;
import musiclist.work.tagging.TagResult;
import musiclist.work.tagging.TargetFile;

/**
 * A change of the tags or covers in audio files.
 *
 * @param description what undo calls the change
 * @param moreFields writes a command's own JSON fields for a file
 */
record AudioPlan(
        String description,
        TagChange change,
        boolean keepTime,
        ChangeRunner changes,
        Monitor monitor,
        BiConsumer<JsonWriter, TargetFile> moreFields)
        implements ChangePlan {
    private static final int FILES_SHOWN = 30;
    private static final int LONGEST_LINE = 300;

    @Override
    public boolean isEmpty() {
        return change.changed().isEmpty();
    }

    @Override
    public void preview(Output out) {
        show(out, Integer.MAX_VALUE);
    }

    @Override
    public void previewBriefly(Output out) {
        show(out, FILES_SHOWN);
    }

    @Override
    public void warn() {
        change.caveats().forEach((caveat, count) -> {
            if (caveat.warning()) {
                monitor.warn(caveat.about(count));
            } else {
                monitor.note(caveat.about(count));
            }
        });
    }

    @Override
    public Optional<Question> question() {
        List<String> places =
                change.changed().stream().map(file -> file.target().place()).toList();
        return Optional.of(Question.required("change " + Counts.of(places.size(), "audio file"), places));
    }

    @Override
    public void write() {
        changes.apply(description, change.steps(keepTime), monitor);
    }

    @Override
    public void report(Output out) {
        List<TagResult.Changed> files = change.changed();
        out.paragraph("Changed " + (files.size() == 1 ? files.get(0).target().place() : files.size() + " files") + ".");
    }

    @Override
    public void printJson(JsonWriter json, boolean written) {
        json.beginArray();
        for (TagResult result : change.results()) {
            json.beginObject().field("path", result.target().file());
            moreFields.accept(json, result.target());
            json.field("lines", result instanceof TagResult.Changed file ? file.lines() : List.of())
                    .field("written", written && result instanceof TagResult.Changed)
                    .field("problem", result instanceof TagResult.Refused file ? file.reason() : null)
                    .endObject();
        }
        json.endArray();
    }

    private void show(Output out, int most) {
        List<TagResult.Changed> files = change.changed();
        for (TagResult.Changed file : files.subList(0, Math.min(most, files.size()))) {
            out.heading(file.target().place());
            file.lines().forEach(line -> out.line("  " + shortened(line)));
        }
        if (files.size() > most) {
            out.line("and " + (files.size() - most) + " more, which --dry-run shows");
        }
        out.flush();
    }

    private static String shortened(String line) {
        String flat = line.replaceAll("\\R", "↵");
        return flat.codePointCount(0, flat.length()) <= LONGEST_LINE
                ? flat
                : flat.substring(0, flat.offsetByCodePoints(0, LONGEST_LINE)) + "…";
    }
}
