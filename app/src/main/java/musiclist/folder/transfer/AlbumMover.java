package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.journal.Moves;
import musiclist.base.report.Monitor;

/** Takes the steps on the disk for a batch of transfers. An album is whole in at least one place after each step. */
final class AlbumMover {
    private final Moves moves;
    private final Monitor monitor;

    /** The temporary name of each part that had to make room. */
    private final Map<Path, Path> aside = new HashMap<>();

    AlbumMover(Moves moves, Monitor monitor) {
        this.moves = moves;
        this.monitor = monitor;
    }

    void move(TransferOrder.Batch batch) {
        batch.transfers().forEach(planned -> EditWriter.writeMarkFirst(planned.transfer(), moves));
        if (batch.cycle()) {
            for (Path path : batch.transfers().get(batch.transfers().size() - 1).leaves()) {
                aside.put(path, FileRenamer.setAside(moves, path, requireNonNull(path.getParent())));
            }
        }
        batch.transfers().forEach(this::move);
        for (PlannedTransfer planned : batch.transfers()) {
            planned.transfer().edits().forEach(edit -> EditWriter.write(edit, moves));
        }
    }

    private void move(PlannedTransfer planned) {
        AlbumTransfer transfer = planned.transfer();
        Path source = transfer.source().path();
        if (transfer.source() instanceof TransferSource.Packed packed) {
            moves.makeFolders(requireNonNull(transfer.target().getParent()));
            moves.unpack(
                    source,
                    transfer.target(),
                    folder -> packed.unpacker().unpackInto(folder, monitor::stopIfCancelled));
        } else if (planned.renamesInPlace()) {
            FileRenamer.rename(moves, source, transfer.renames());
        } else if (!transfer.removesSource()
                || planned.parts().size() != 1
                || !rename(planned.parts().get(0))) {
            copy(planned.parts(), transfer.removesSource());
        }
        if (!transfer.isWholeFolder()) {
            planned.leaves()
                    .forEach(path -> FileRenamer.removeEmptyFolders(moves, requireNonNull(path.getParent()), source));
        }
    }

    private boolean rename(Part part) {
        if (!part.stays()) {
            moves.makeFolders(requireNonNull(part.to().getParent()));
            if (!moves.rename(aside.getOrDefault(part.from(), part.from()), part.to())) {
                return false;
            }
        }
        FileRenamer.rename(moves, part.to(), part.renames());
        return true;
    }

    private void copy(List<Part> parts, boolean remove) {
        List<Moves.Copy> copies = new ArrayList<>();
        for (Part part : parts) {
            moves.makeFolders(requireNonNull(part.to().getParent()));
            copies.add(moves.copy(
                    aside.getOrDefault(part.from(), part.from()), part.to(), part.renames(), remove, monitor));
        }
        if (remove) {
            copies.forEach(moves::removeOriginal);
        }
    }
}
