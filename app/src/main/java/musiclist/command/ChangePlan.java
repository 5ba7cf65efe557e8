package musiclist.command;

import java.util.Optional;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;

/** A change that is worked out and not yet made. {@link ChangeFlow} decides which of these methods are called. */
public interface ChangePlan {
    /** Returns whether there is nothing to write. */
    boolean isEmpty();

    /** Prints what would change. */
    void preview(Output out);

    /** Prints as much of the preview as suits a {@linkplain Question#required required} question. */
    default void previewBriefly(Output out) {
        preview(out);
    }

    /** Gives the warnings and notes that belong before the question. */
    default void warn() {}

    default Optional<Question> question() {
        return Optional.empty();
    }

    /** Makes the change, usually by giving its steps to {@code ChangeRunner}. */
    void write();

    /** Prints what was written. */
    void report(Output out);

    /** Takes the place of the preview and the report if the plan is empty. */
    default void reportUnchanged(Output out) {
        out.line("Nothing to change.");
    }

    void printJson(JsonWriter json, boolean written);
}
