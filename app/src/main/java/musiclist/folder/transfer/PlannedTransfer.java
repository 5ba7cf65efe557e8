package musiclist.folder.transfer;

import java.nio.file.Path;
import java.util.List;

/**
 * A transfer with the parts that it was found to have.
 *
 * @param asked the transfer as the caller gave it, whose disk may not yet be in the catalog
 */
record PlannedTransfer(AlbumTransfer transfer, List<Part> parts, AlbumTransfer asked) {
    static PlannedTransfer of(AlbumTransfer transfer) {
        return new PlannedTransfer(transfer, Part.of(transfer), transfer);
    }

    PlannedTransfer on(ChangingDisks disks) {
        return new PlannedTransfer(transfer.onto(disks.known(transfer.disk())), parts, asked);
    }

    /** Returns whether several files only change their names within their folder. */
    boolean renamesInPlace() {
        return transfer.removesSource()
                && parts.size() > 1
                && transfer.source().path().equals(transfer.target());
    }

    /** Returns the paths that are free afterwards. */
    List<Path> leaves() {
        return transfer.removesSource()
                ? parts.stream().filter(part -> !part.stays()).map(Part::from).toList()
                : List.of();
    }
}
