package musiclist.safety;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.base.journal.Journal;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferRunner;
import musiclist.folder.transfer.TransferSource;
import musiclist.plugin.Plugins;
import musiclist.scan.Scanner;
import musiclist.search.Library;

/** Gives transfers straight to their runner, for the cases that no command line can bring about on demand. */
abstract class TransferFixture extends ShelfFixture {
    final List<String> done = new ArrayList<>();

    final Library library() {
        return new Library(catalog().read());
    }

    final AlbumTransfer transfer(
            String disk,
            String place,
            String toDisk,
            String folder,
            Map<String, String> renames,
            AlbumTransfer.Edit... edits) {
        Library library = library();
        CatalogAlbum album = library.catalog().albums().stream()
                .filter(one ->
                        one.place().equals(place) && library.disk(one).name().equals(disk))
                .findFirst()
                .orElseThrow();
        return new AlbumTransfer(
                new TransferSource.Unpacked(library.folder(album), null, true, album),
                diskNamed(toDisk),
                folder,
                renames,
                List.of(edits),
                List.of());
    }

    final AlbumTransfer rename(String place, String folder) {
        return transfer("music", place, "music", folder, Map.of());
    }

    final Disk diskNamed(String name) {
        return library().catalog().disks().stream()
                .filter(disk -> disk.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    final void run(AlbumTransfer... transfers) {
        run(Tripwire.idle(), transfers);
    }

    final void run(Monitor monitor, AlbumTransfer... transfers) {
        Scanner scanner =
                new Scanner(catalog(), new Plugins(at("none"), at("none"), Monitor.SILENT), Clock.systemUTC());
        new TransferRunner(catalog(), scanner, new Journal(ml.home().resolve("undo"), Clock.systemUTC()))
                .run("move", List.of(transfers), transfer -> done.add(transfer.folder()), monitor);
    }

    private Catalog catalog() {
        return new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn);
    }
}
