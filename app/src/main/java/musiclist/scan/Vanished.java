package musiclist.scan;

import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.Presence;
import musiclist.report.Failure;

/** A disk went away while it was being scanned. */
final class Vanished extends Failure {
    private Vanished(Disk disk) {
        super("the disk \"" + disk.name() + "\" went away from " + disk.path()
                + " during the scan. Nothing was removed from the catalog; scan again when it is back.");
    }

    static void check(Disk disk) {
        if (!new Presence(List.of(disk)).online(disk)) {
            throw new Vanished(disk);
        }
    }
}
