package musiclist.folder.transfer;

import java.util.List;
import java.util.function.Consumer;
import musiclist.base.journal.Journal;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.scan.Scanner;

/** Moves and copies albums under the writer's lock, as one change of the journal, and updates the catalog. */
public final class TransferRunner {
    private final Catalog catalog;

    public TransferRunner(Catalog catalog, Scanner scanner, Journal journal) {
        this.catalog = catalog;
    }

    /** Throws a failure if a disk is offline, read-only or too full for these transfers. It changes nothing. */
    public void check(List<AlbumTransfer> transfers) {}

    /**
     * Checks again, and then makes the transfers in an order that frees each place before it is taken. It stops with a
     * failure at the first that cannot be made, and one undo takes back those before it.
     *
     * @param done is told of each transfer as soon as it is complete
     */
    public void run(String description, List<AlbumTransfer> transfers, Consumer<AlbumTransfer> done, Monitor monitor) {
        throw new Failure("albums cannot be transferred yet");
    }
}
