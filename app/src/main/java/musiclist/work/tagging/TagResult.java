package musiclist.work.tagging;

import java.util.List;
import musiclist.album.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/** The outcome of an edit for one file. */
public sealed interface TagResult {
    TargetFile target();

    default List<Caveat> caveats() {
        return List.of();
    }

    record Unchanged(@Override TargetFile target, @Override List<Caveat> caveats) implements TagResult {}

    record Refused(@Override TargetFile target, String reason) implements TagResult {}

    /**
     * A change that is planned or made.
     *
     * @param stamp the file's stamp when the change was planned
     */
    record Changed(
            @Override TargetFile target,
            List<String> lines,
            @Override List<Caveat> caveats,
            @Nullable Stamp stamp) implements TagResult {}
}
