package musiclist.sharing;

import java.util.Collection;
import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.Presence;
import musiclist.report.Failure;
import musiclist.text.FileNames;

/**
 * The disks that a command found online and reads from.
 *
 * @param known all disks of the catalog, since another may take the place of one
 */
public record OnlineDisks(Collection<Disk> known, List<Disk> used) {
    /** Throws a failure if one of them has gone offline since. */
    public void requireAll() {
        Presence presence = new Presence(known);
        for (Disk disk : used) {
            if (!presence.online(disk)) {
                throw new Failure("the disk \"" + disk.name() + "\" has gone offline from "
                        + FileNames.display(disk.path()) + ". Plug it in, and run the command again.");
            }
        }
    }
}
