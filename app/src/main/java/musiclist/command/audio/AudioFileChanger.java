package musiclist.command.audio;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import musiclist.api.TagReader;
import musiclist.audio.AudioReader;
import musiclist.audio.block.FileRefusedException;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.report.Failure;
import musiclist.base.report.Finished;
import musiclist.base.text.Counts;
import musiclist.command.ChangeFlow;
import musiclist.command.FilterOptions;
import musiclist.command.TargetOptions;
import musiclist.command.TrackOptions;
import musiclist.folder.ChangeRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.tagging.CatalogTags;
import musiclist.work.tagging.FileEdit;
import musiclist.work.tagging.FileRewrite;
import musiclist.work.tagging.TagChange;
import musiclist.work.tagging.TagReading;
import musiclist.work.tagging.TagRewrite;
import musiclist.work.tagging.Tagger;
import musiclist.work.tagging.TargetFile;
import musiclist.work.tagging.TargetFinder;

/** What the commands that change audio files share: their options, finding the audio files that are meant, and planning the change. */
public final class AudioFileChanger {
    private static final Option KEEP_MTIME = Option.flag("keep-mtime", "Keep each file's modification time");
    private static final Option SKIP = Option.flag("skip-refused", "Change the other files even if some cannot be");

    private final FilterOptions filters;
    private final TargetOptions targets;
    private final ChangeRunner changes;
    private final Supplier<List<TagReader>> readers;

    public AudioFileChanger(FilterOptions filters, ChangeRunner changes, Supplier<List<TagReader>> readers) {
        this.filters = filters;
        this.targets = new TargetOptions(filters);
        this.changes = changes;
        this.readers = readers;
    }

    Syntax declare(Syntax syntax) {
        return targets.declare(syntax.option(TrackOptions.TRACK, TrackOptions.FILE, KEEP_MTIME, SKIP))
                .adviceOnWords(TrackOptions.WORD_ADVICE)
                .detail(
                        "If the selection is of tracks, it acts on those. An audio file changes only after a yes or with --yes,"
                                + " and only once a copy has proved that its audio"
                                + " and all other tags stay as they are. \"undo\" takes the change back.");
    }

    Library library() {
        return filters.library();
    }

    ChangeRunner changes() {
        return changes;
    }

    AudioReader reader() {
        return new AudioReader(readers);
    }

    TagReading reading() {
        return new TagReading(reader());
    }

    List<TargetFile> files(Call call, Library library) {
        TrackOptions tracks = new TrackOptions(filters, targets);
        List<TargetFile> found = new TargetFinder(library, tracks.choice(call, library), call.monitor())
                .in(tracks.albums(call, library));
        if (found.isEmpty()) {
            throw new Finished("There is no audio file to act on.");
        }
        return found;
    }

    /** Rereads their folders first, so that an ini file that was edited by hand counts. */
    CatalogTags catalogTags(Call call, List<TargetFile> files) {
        changes.catchUp(CatalogTags.sources(library(), files), call.monitor());
        return new CatalogTags(library(), files);
    }

    /** Refuses, before any long work, the files whose format ml cannot write. JSON needs the results of that work. */
    void requireWritableFormats(Call call, List<TargetFile> files) {
        if (call.arguments().has(SKIP) || call.arguments().has(Option.JSON)) {
            return;
        }
        TagReading reading = reading();
        int refused = 0;
        for (TargetFile file : files) {
            call.monitor().stopIfCancelled();
            try {
                reading.requireWritableFormat(file);
            } catch (FileRefusedException e) {
                requireOnline(List.of(file));
                warnRefused(call, file, e.reason());
                refused++;
            }
        }
        if (refused > 0) {
            throw new Failure("nothing was changed"
                    + (refused == files.size() ? "" : ". To change the other files all the same, add --skip-refused."));
        }
    }

    void change(Call call, String description, List<TargetFile> files, FileEdit edit) {
        change(call, description, files, new TagRewrite(edit));
    }

    void change(Call call, String description, List<TargetFile> files, FileRewrite rewrite) {
        change(call, description, files, rewrite, (json, file) -> {});
    }

    /** Also takes what writes a command's own JSON fields for a file. */
    void change(
            Call call,
            String description,
            List<TargetFile> files,
            FileRewrite rewrite,
            BiConsumer<JsonWriter, TargetFile> moreFields) {
        Tagger tagger = new Tagger(reader(), rewrite, call.monitor());
        TagChange change = new TagChange(
                tagger,
                files,
                call.arguments().has(SKIP),
                () -> requireOnline(files),
                refused -> warnRefused(call, refused.target(), refused.reason()));
        AudioPlan plan = new AudioPlan(
                description, change, call.arguments().has(KEEP_MTIME), changes, call.monitor(), moreFields);
        ChangeFlow flow = new ChangeFlow(call);
        if (change.isBlocked()) {
            String others = Counts.of(change.changed().size(), "file");
            throw flow.refusal(
                    plan, plan.isEmpty() ? "" : "To change the other " + others + " all the same, add --skip-refused.");
        }
        flow.run(plan);
    }

    /** Reads a text file that the user named, in the code page of an audio file's disk where it is not Unicode. */
    static String readText(Call call, String typed, String kind, TargetFile audio) {
        try {
            return TextDecoder.decode(TextFiles.readNamed(call.path(typed)), audio.legacy())
                    .text();
        } catch (TextFiles.TooLarge e) {
            throw new Failure(typed + " is larger than 1 MB, the limit for " + kind, e);
        } catch (IOException e) {
            throw Failure.of("read " + typed, e);
        }
    }

    static void warnRefused(Call call, TargetFile file, String reason) {
        call.monitor().warn(file.place() + ": " + reason);
        call.markFailed();
    }

    /** Looks for the disks anew, so that one that has gone is named in place of each of its files. */
    void requireOnline(List<TargetFile> files) {
        library().requireOnline(files.stream().map(file -> file.album().disk()).toList());
    }
}
