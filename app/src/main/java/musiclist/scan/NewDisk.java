package musiclist.scan;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import musiclist.album.resolve.RootSettings;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.Volume;
import org.jspecify.annotations.Nullable;

/** An empty folder, such as a disk that was just formatted, which becomes a root with the first album that is put into it. */
public final class NewDisk {
    private NewDisk() {}

    /**
     * Returns a record that is not yet in the catalog, or null if the folder is not empty. It is also null for a folder
     * at, in or around a known root, since that is how the mount point of an offline disk looks.
     */
    public static @Nullable Disk in(Path real, Collection<Disk> known) {
        if (!isEmpty(real)
                || known.stream()
                        .anyMatch(disk ->
                                real.startsWith(disk.root()) || disk.root().startsWith(real))) {
            return null;
        }
        return new Disk(
                Disk.NEW,
                DiskRecords.freeName(real, DiskRecords.namesOf(known)),
                FileNames.rawOf(real),
                Volume.of(real),
                null,
                null,
                null,
                null,
                RootSettings.NONE,
                List.of(),
                0,
                0,
                List.of(),
                List.of(),
                List.of());
    }

    /** Returns whether a folder holds nothing but what a system puts on every disk. */
    public static boolean isEmpty(Path folder) {
        return Root.EMPTY.equals(Root.absence(folder));
    }
}
