package musiclist.work.tagging;

import java.util.List;
import musiclist.album.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/** What an edit comes to for one file. */
public sealed interface Outcome {
    Target target();

    default List<Caveat> caveats() {
        return List.of();
    }

    record Unchanged(@Override Target target, @Override List<Caveat> caveats) implements Outcome {}

    record Refused(@Override Target target, String reason) implements Outcome {}

    /**
     * A change that is planned or made.
     *
     * @param stamp the file as the plan saw it
     */
    record Changed(
            @Override Target target,
            List<String> lines,
            @Override List<Caveat> caveats,
            @Nullable Stamp stamp) implements Outcome {}
}
