package musiclist.tagging;

import java.util.List;
import musiclist.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/** What an edit comes to for one file. */
public sealed interface Outcome {
    Target target();

    record Unchanged(@Override Target target) implements Outcome {}

    record Refused(@Override Target target, String reason) implements Outcome {}

    /**
     * A change that is planned or made.
     *
     * @param outdated the kinds of its other tag blocks that keep an old value
     * @param stamp the file as the plan saw it
     */
    record Changed(
            @Override Target target,
            List<String> lines,
            List<String> outdated,
            @Nullable Stamp stamp) implements Outcome {}
}
