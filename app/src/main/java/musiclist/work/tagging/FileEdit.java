package musiclist.work.tagging;

import java.util.List;
import musiclist.audio.rewrite.EditableTags;
import musiclist.audio.rewrite.TaggedFile;

/** What is to become of a file's tags. It is asked twice: for the plan, and again when the file is written. */
public interface FileEdit {
    /** Returns the new tags, or throws a {@link Refusal}. */
    EditableTags apply(TaggedFile file, TargetFile target);

    /** Returns what stays in the file, though the user may expect it to go. */
    List<Caveat> leftovers(TaggedFile file, EditableTags next);
}
