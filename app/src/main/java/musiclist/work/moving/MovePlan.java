package musiclist.work.moving;

import java.nio.file.Path;
import java.util.List;
import musiclist.folder.transfer.AlbumTransfer;

/** What move will do. Albums that are already right are in neither list. */
public record MovePlan(List<AlbumMove> moves, List<Refusal> refusals, List<String> warnings) {
    /** An album that cannot move, and why. */
    public record Refusal(Path from, String reason) {}

    public List<AlbumTransfer> transfers() {
        return moves.stream().map(AlbumMove::transfer).toList();
    }
}
