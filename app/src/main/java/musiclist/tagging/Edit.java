package musiclist.tagging;

/** What is to become of a file's tags. It is asked twice: for the plan, and again when the file is written. */
public interface Edit {
    /** Returns the new tags, or throws a {@link Refusal}. */
    Tags apply(TaggedFile file, Target target);

    /** Returns whether a name is to go, also from a file whose main block lacks it. */
    default boolean removes(String name) {
        return false;
    }
}
