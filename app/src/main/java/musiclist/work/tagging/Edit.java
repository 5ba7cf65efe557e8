package musiclist.work.tagging;

import java.util.List;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.audio.rewrite.Tags;

/** What is to become of a file's tags. It is asked twice: for the plan, and again when the file is written. */
public interface Edit {
    /** Returns the new tags, or throws a {@link Refusal}. */
    Tags apply(TaggedFile file, Target target);

    /** Returns what stays in the file, though the user may expect it to go. */
    List<Caveat> leftovers(TaggedFile file, Tags next);
}
