package musiclist.folder.sharing;

import java.util.Collection;
import java.util.List;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;

/**
 * The disks that a command found online and reads from.
 *
 * @param known all disks of the catalog, since another may be mounted at the same path
 */
public record SourceDisks(Collection<Disk> known, List<Disk> used) {
    /** Throws a failure if one of them has gone offline since. */
    public void requireAll() {
        used.forEach(disk -> DiskGoneException.check(disk, known));
    }
}
