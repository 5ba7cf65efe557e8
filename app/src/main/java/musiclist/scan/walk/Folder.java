package musiclist.scan.walk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** A folder and all that a walk found below it. */
final class Folder {
    final String name;
    /** The raw path below the root. */
    final String place;

    final Path path;
    final int depth;
    final List<FileEntry> audio = new ArrayList<>();
    final List<FileEntry> others = new ArrayList<>();
    final List<Folder> folders = new ArrayList<>();
    /** Survives a rename, as the folder's inode and modification time do. */
    long identity;
    /** Why it could not be listed. */
    @Nullable
    String failure;

    Folder(String place, Path path) {
        this.name = place.substring(place.lastIndexOf('/') + 1);
        this.place = place;
        this.path = path;
        int slashes = 0;
        for (int at = place.indexOf('/'); at >= 0; at = place.indexOf('/', at + 1)) {
            slashes++;
        }
        depth = place.isEmpty() ? 0 : slashes + 1;
    }

    String placeOf(String child) {
        return place.isEmpty() ? child : place + "/" + child;
    }

    Folder identifiedBy(Stat stat) {
        identity = Hashes.mix(stat.inode(), stat.stamp().modified());
        return this;
    }

    List<Folder> sortedFolders() {
        folders.sort((a, b) -> NaturalOrder.compare(a.name, b.name));
        return folders;
    }

    boolean holdsAudio() {
        return !audio.isEmpty() || folders.stream().anyMatch(Folder::holdsAudio);
    }
}
