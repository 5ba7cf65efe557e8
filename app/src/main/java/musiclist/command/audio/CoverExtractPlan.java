package musiclist.command.audio;

import java.util.List;
import java.util.Optional;
import musiclist.base.report.Monitor;
import musiclist.command.Question;
import musiclist.command.SideFilesPlan;
import musiclist.folder.ChangeRunner;
import musiclist.shell.output.Output;
import musiclist.work.tagging.CoverFiles.CoverFile;

/** The image files that {@code cover --extract} writes. */
final class CoverExtractPlan extends SideFilesPlan {
    private final List<CoverFile> covers;
    private final boolean allPictures;
    private final ChangeRunner changes;
    private final Monitor monitor;

    CoverExtractPlan(List<CoverFile> covers, boolean allPictures, ChangeRunner changes, Monitor monitor) {
        super(covers.stream()
                .map(cover ->
                        new Entry(cover.file(), cover.place(), cover.exists(), cover.exists() ? null : cover.step()))
                .toList());
        this.covers = covers;
        this.allPictures = allPictures;
        this.changes = changes;
        this.monitor = monitor;
    }

    /** Asks only if several albums get a file. */
    @Override
    public Optional<Question> question() {
        List<CoverFile> missing =
                covers.stream().filter(cover -> !cover.exists()).toList();
        long albums = missing.stream()
                .map(cover -> cover.source().album().id())
                .distinct()
                .count();
        return Question.ifSeveral(
                        "Write these " + missing.size() + " files?",
                        missing.stream().map(CoverFile::place).toList())
                .filter(question -> albums > 1);
    }

    @Override
    public void write() {
        changes.apply("cover --extract", steps(), monitor);
    }

    @Override
    public void reportUnchanged(Output out) {
        if (covers.isEmpty()) {
            out.line(allPictures ? "Found no picture." : "Found no front cover.");
        } else {
            report(out);
        }
    }
}
