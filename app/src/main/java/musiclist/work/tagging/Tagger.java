package musiclist.work.tagging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import musiclist.album.resolve.Stamp;
import musiclist.audio.AudioReader;
import musiclist.audio.FileDetails;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.Attributes;
import musiclist.base.files.Confined;
import musiclist.base.files.RealPaths;
import musiclist.base.journal.Change;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.folder.ChangeRunner;
import musiclist.folder.LinkRules;
import musiclist.scan.Scope;
import musiclist.scan.walk.FileEntry;

/** Plans and makes one edit of many files. */
public final class Tagger {
    private static final String JUST_CHANGED = "another program has just changed it";

    private final AudioReader reader;
    private final FileRewrite rewrite;
    private final Monitor monitor;

    public Tagger(AudioReader reader, FileRewrite rewrite, Monitor monitor) {
        this.reader = reader;
        this.rewrite = rewrite;
        this.monitor = monitor;
    }

    /** Reads the files and writes nothing. A file that links lead to twice counts once. */
    List<TagResult> plan(List<TargetFile> targets) {
        List<TagResult> plan = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (TargetFile target : targets) {
            monitor.stopIfCancelled();
            try {
                plan.add(plan(target, seen));
            } catch (FileRefusedException e) {
                plan.add(new TagResult.Refused(target, e.reason()));
            } catch (IOException e) {
                plan.add(new TagResult.Refused(target, Failure.reason(e)));
            }
            monitor.progress("Reading", plan.size(), targets.size());
        }
        return plan;
    }

    void requireCurrentRewrite() {
        rewrite.requireCurrent();
    }

    /** Returns the planned files that another program has changed or removed since. */
    List<TagResult.Refused> changedSince(List<TagResult.Changed> plan) {
        List<TagResult.Refused> changed = new ArrayList<>();
        for (TagResult.Changed planned : plan) {
            try {
                requireAsPlanned(planned, planned.target().file());
            } catch (FileRefusedException e) {
                changed.add(new TagResult.Refused(planned.target(), e.reason()));
            } catch (IOException e) {
                changed.add(new TagResult.Refused(planned.target(), Failure.reason(e)));
            }
        }
        return changed;
    }

    /**
     * Returns the step that writes a file. A file that fails the write check stays as it is, and goes to the consumer.
     */
    ChangeRunner.Step step(TagResult.Changed planned, boolean keepTime, Consumer<TagResult.Refused> refused) {
        TargetFile target = planned.target();
        return new ChangeRunner.Step(target.file(), Scope.ofAlbums(List.of(target.album())), change -> {
            try {
                write(planned, keepTime, change);
            } catch (FileRefusedException e) {
                refused.accept(new TagResult.Refused(target, e.reason()));
            } catch (IOException e) {
                throw Failure.of("write " + FileNames.display(target.file()), e);
            }
        });
    }

    private TagResult plan(TargetFile target, Set<Path> seen) throws IOException {
        if (target.obstacle() != null) {
            throw new FileRefusedException(target.obstacle());
        }
        Stamp stamp = FileEntry.stampOf(target.file());
        FileDetails details = TaggedFile.examine(target.file(), reader);
        try (TaggedFile file = TaggedFile.open(target.file(), details)) {
            FileRewrite.Outcome outcome = rewrite.plan(file, target);
            List<Caveat> caveats = new ArrayList<>(outcome.caveats());
            Path real = RealPaths.existing(target.file());
            if (!outcome.changes() || !seen.add(real)) {
                return new TagResult.Unchanged(target, caveats);
            }
            String link = LinkRules.whyNotWrite(target.root(), real);
            if (link != null) {
                throw new FileRefusedException(link);
            }
            Attributes.requireReplaceable(real);
            target.checksumFiles().forEach(sheet -> caveats.add(Caveat.brokenSum(sheet)));
            if (Attributes.hasOtherLinks(real)) {
                caveats.add(Caveat.HARD_LINKS);
            }
            return new TagResult.Changed(target, outcome.lines(), caveats, stamp);
        }
    }

    private void write(TagResult.Changed planned, boolean keepTime, Change change) throws IOException {
        TargetFile target = planned.target();
        Path real = Confined.require(target.root(), target.file());
        Stamp read = requireAsPlanned(planned, real);
        Path draft = AtomicFile.draftBeside(real);
        try {
            try (TaggedFile old = TaggedFile.open(real, TaggedFile.examine(real, reader))) {
                rewrite.write(old, target, draft, reader);
            }
            monitor.stopIfCancelled();
            if (keepTime) {
                Files.setLastModifiedTime(draft, Files.getLastModifiedTime(real));
            }
            // The status-change time also shows a writer that puts the modification time back.
            if (!read.equals(FileEntry.stampOf(real))) {
                throw new FileRefusedException(JUST_CHANGED);
            }
            change.replace(target.root(), target.file(), draft);
        } finally {
            BusyFiles.delete(draft);
        }
    }

    /** Replacing one name of a hard-linked file moves the status-change time of the others, so that does not count. */
    private static Stamp requireAsPlanned(TagResult.Changed planned, Path real) throws IOException {
        Stamp then = planned.stamp();
        Stamp now = FileEntry.stampOf(real);
        if (then == null || now == null || then.size() != now.size() || then.modified() != now.modified()) {
            throw new FileRefusedException(JUST_CHANGED);
        }
        return now;
    }
}
