package musiclist.catalog;

import java.util.Collection;
import musiclist.base.report.Failure;

/** A disk went away while a command was using it. */
public final class DiskGoneException extends Failure {
    public DiskGoneException(Disk disk) {
        super("the disk \"" + disk.name() + "\" went away from " + disk.shownPath()
                + ". The catalog keeps its albums and results. Run the command again when the disk is back.");
    }

    /** Throws unless the disk {@link DiskPresence#isThereNow is there now}. */
    public static void check(Disk disk, Collection<Disk> known) {
        if (!DiskPresence.isThereNow(disk, known)) {
            throw new DiskGoneException(disk);
        }
    }
}
