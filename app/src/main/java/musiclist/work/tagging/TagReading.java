package musiclist.work.tagging;

import java.io.IOException;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.Examination;
import musiclist.audio.block.Picture;
import musiclist.audio.block.Refusal;
import musiclist.audio.rewrite.ReadTags;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.base.report.Failure;

/** Reads tags and covers for export. It throws a {@link Refusal} for a file that cannot be read. */
public final class TagReading {
    private final AudioReader reader;

    public TagReading(AudioReader reader) {
        this.reader = reader;
    }

    /** Returns the text tags, also of a format that cannot be written. */
    public List<Tag> tags(Target target) {
        try {
            Examination examination = examine(target);
            try (TaggedFile file = TaggedFile.open(target.file(), examination)) {
                return target.repaired(file.shown());
            } catch (Refusal e) {
                if (examination.stream() == null) {
                    throw e;
                }
                return target.repaired(ReadTags.of(examination));
            }
        } catch (IOException e) {
            throw new Refusal(Failure.reason(e));
        }
    }

    /** Returns the front cover, or with {@code all} every picture. */
    public List<Picture> pictures(Target target, boolean all) {
        try (TaggedFile file = TaggedFile.open(target.file(), examine(target))) {
            return file.tags().blocks().stream()
                    .map(block -> all ? block.pictures() : block.covers())
                    .filter(pictures -> !pictures.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        } catch (IOException e) {
            throw new Refusal(Failure.reason(e));
        }
    }

    private Examination examine(Target target) throws IOException {
        return TaggedFile.examine(target.file(), reader);
    }
}
