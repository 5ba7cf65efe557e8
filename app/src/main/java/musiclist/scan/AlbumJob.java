package musiclist.scan;

import java.util.Objects;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Marks;
import musiclist.resolve.Rules;
import musiclist.scan.walk.FoundAlbum;
import musiclist.scan.walk.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * One album to read.
 *
 * @param before what the catalog has of it, perhaps under another path
 * @param reread which of the files that look unchanged are opened all the same
 */
record AlbumJob(
        Disk disk,
        FoundAlbum found,
        String artistName,
        @Nullable Listing before,
        long id,
        long added,
        Reread reread) {
    /** Raise this when the same files come to a different album, so that the next scan resolves them all again. */
    private static final int RULES_VERSION = 4;

    enum Reread {
        NONE,
        UNREADABLE,
        ALL
    }

    Marks marks() {
        Rules rules = disk.rules();
        long setting = Hashes.mix(
                Hashes.mix(artistName.hashCode(), rules.strip().hashCode()),
                Hashes.mix(Objects.hashCode(rules.encoding()), found.audio().size() * 256L + RULES_VERSION));
        Marks seen = found.marks();
        return new Marks(seen.files(), setting, seen.sizes(), seen.anchor());
    }

    boolean moved() {
        return before != null
                && (before.disk() != disk.id()
                        || !before.key().equals(found.key())
                        || !before.artistKey().equals(found.artistKey()));
    }

    boolean upToDate() {
        return before != null
                && before.marks().equals(marks())
                && !moved()
                && (reread == Reread.NONE
                        || (reread == Reread.UNREADABLE && before.summary().problems() == 0));
    }
}
