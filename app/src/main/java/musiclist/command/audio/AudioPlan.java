package musiclist.command.audio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.Questions;
import musiclist.command.TargetOptions;
import musiclist.folder.ChangeRunner;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Style;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.work.tagging.Caveat;
import musiclist.work.tagging.TagResult;
import musiclist.work.tagging.Tagger;
import musiclist.work.tagging.TargetFile;

/** One change of audio files: planning it, showing it, asking, writing and reporting. */
final class AudioPlan {
    private static final int FILES_SHOWN = 30;
    private static final int LONGEST_LINE = 300;

    private final Call call;
    private final Tagger tagger;
    private final ChangeRunner changes;
    private final Runnable requireOnline;
    private final Map<Path, TagResult> outcomes = new LinkedHashMap<>();

    /** Takes a check that fails if a disk of the files has gone. */
    AudioPlan(Call call, Tagger tagger, ChangeRunner changes, Runnable requireOnline) {
        this.requireOnline = requireOnline;
        this.call = call;
        this.tagger = tagger;
        this.changes = changes;
    }

    void run(String description, List<TargetFile> files) {
        Arguments arguments = call.arguments();
        List<TagResult.Changed> planned = plan(files);
        boolean write = !planned.isEmpty() && !arguments.has(TargetOptions.DRY_RUN);
        boolean ask = write && !arguments.has(TargetOptions.YES);
        if (arguments.has(TargetOptions.DRY_RUN) && !arguments.has(Option.JSON)) {
            show(planned, planned.size());
        } else if (ask && call.interactive() && Questions.showsOnOutput(call)) {
            show(planned, FILES_SHOWN);
        } else if (ask && call.interactive()) {
            Questions.show(
                    call, planned.stream().map(file -> file.target().place()).toList());
        }
        warn();
        if (ask) {
            confirm(Counts.of(planned.size(), "audio file"));
        }
        if (write) {
            changes.apply(description, steps(planned), call.monitor());
        }
        report(write);
        if (!arguments.has(Option.JSON) && (write || planned.isEmpty())) {
            call.out()
                    .line(
                            planned.isEmpty()
                                    ? "Nothing to change."
                                    : "Changed " + describe(all(TagResult.Changed.class)) + ".");
        }
    }

    private List<TagResult.Changed> plan(List<TargetFile> files) {
        tagger.plan(files).forEach(outcome -> outcomes.put(outcome.target().file(), outcome));
        List<TagResult.Refused> refused = all(TagResult.Refused.class);
        if (!refused.isEmpty()) {
            requireOnline.run();
        }
        refused.forEach(this::refuse);
        List<TagResult.Changed> planned = all(TagResult.Changed.class);
        if (!refused.isEmpty() && (planned.isEmpty() || !call.arguments().has(AudioFileChanger.SKIP))) {
            report(false);
            String hint =
                    ". To change the other " + Counts.of(planned.size(), "file") + " all the same, add --skip-refused.";
            throw new Failure("nothing was changed" + (planned.isEmpty() ? "" : hint));
        }
        return planned;
    }

    /** The first step looks at all files again, since another program may have run while ml asked or waited. */
    private List<ChangeRunner.Step> steps(List<TagResult.Changed> planned) {
        boolean keepTime = call.arguments().has(AudioFileChanger.KEEP_MTIME);
        List<ChangeRunner.Step> steps = new ArrayList<>();
        planned.forEach(file -> steps.add(tagger.step(file, keepTime, this::refuseLate)));
        ChangeRunner.Step first = steps.get(0);
        steps.set(0, new ChangeRunner.Step(first.file(), first.scope(), change -> {
            requireAsPlanned(planned);
            first.action().accept(change);
        }));
        return steps;
    }

    private void requireAsPlanned(List<TagResult.Changed> planned) {
        List<TagResult.Refused> changed = tagger.changedSince(planned);
        if (changed.isEmpty()) {
            return;
        }
        requireOnline.run();
        if (!call.arguments().has(AudioFileChanger.SKIP)) {
            changed.forEach(this::refuse);
            throw new Failure("nothing was changed. Give the command again when the other program has finished.");
        }
    }

    private static String describe(List<TagResult.Changed> files) {
        return files.size() == 1 ? files.get(0).target().place() : files.size() + " files";
    }

    private void confirm(String files) {
        if (!call.interactive()) {
            report(false);
            throw new Failure("nothing was changed. To change " + files + ", add --yes; --dry-run shows the change.");
        }
        Questions.confirm(call, "Change " + files + "?");
    }

    private void refuse(TagResult.Refused file) {
        outcomes.put(file.target().file(), file);
        call.monitor().warn(file.target().place() + ": " + file.reason());
        call.markFailed();
    }

    private void refuseLate(TagResult.Refused file) {
        if (!call.arguments().has(AudioFileChanger.SKIP)) {
            throw new Failure("left " + file.target().place() + " alone: " + file.reason());
        }
        refuse(file);
    }

    private void show(List<TagResult.Changed> planned, int most) {
        for (TagResult.Changed file : planned.subList(0, Math.min(most, planned.size()))) {
            call.out().line(Style.BOLD, file.target().place());
            file.lines().forEach(line -> call.out().line("  " + shortened(line)));
        }
        if (planned.size() > most) {
            call.out().line("and " + (planned.size() - most) + " more, which --dry-run shows");
        }
        call.out().flush();
    }

    private void warn() {
        Map<Caveat, Integer> files = new LinkedHashMap<>();
        outcomes.values().forEach(file -> file.caveats().forEach(caveat -> files.merge(caveat, 1, Integer::sum)));
        files.forEach((caveat, count) -> {
            if (caveat.warning()) {
                call.monitor().warn(caveat.about(count));
            } else {
                call.monitor().note(caveat.about(count));
            }
        });
    }

    private void report(boolean written) {
        if (!call.arguments().has(Option.JSON)) {
            return;
        }
        JsonWriter json = call.out().json().beginArray();
        for (TagResult outcome : outcomes.values()) {
            json.beginObject()
                    .field("path", FileNames.rawOf(outcome.target().file()))
                    .field("lines", outcome instanceof TagResult.Changed file ? file.lines() : List.of())
                    .field("written", written && outcome instanceof TagResult.Changed)
                    .field("problem", outcome instanceof TagResult.Refused file ? file.reason() : null)
                    .endObject();
        }
        json.endArray();
    }

    private <T extends TagResult> List<T> all(Class<T> kind) {
        return outcomes.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static String shortened(String line) {
        String flat = line.replaceAll("\\R", "↵");
        return flat.codePointCount(0, flat.length()) <= LONGEST_LINE
                ? flat
                : flat.substring(0, flat.offsetByCodePoints(0, LONGEST_LINE)) + "…";
    }
}
