package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Both copies of the manifest. A commit replaces the spare copy first, so the spare is never older than the main
 * one, and the main one counts whenever it is whole.
 */
final class ManifestCopies {
    private final CatalogFolder folder;
    private final Repairs repairs;

    ManifestCopies(CatalogFolder folder, Repairs repairs) {
        this.folder = folder;
        this.repairs = repairs;
    }

    /** Returns null if the copy is missing or damaged. */
    @Nullable
    Manifest main() {
        return read(folder.main(Manifest.FILE_NAME));
    }

    /** Returns the main copy, else the spare one, or null if neither is whole. */
    @Nullable
    Manifest current() {
        Manifest main = main();
        return main != null ? main : read(folder.spare(Manifest.FILE_NAME));
    }

    /** Returns whether there is a main copy, whole or not. Throws if it is there but may not be read. */
    boolean mainExists() throws IOException {
        try {
            Files.newInputStream(folder.main(Manifest.FILE_NAME)).close();
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    void write(Manifest manifest) throws IOException {
        folder.replace(folder.spare(Manifest.FILE_NAME), manifest.toBytes());
        folder.replace(folder.main(Manifest.FILE_NAME), manifest.toBytes());
    }

    /** Makes both copies say the same. Only the holder of the writer's lock may call this. */
    void restoreBoth(Manifest manifest) throws IOException {
        for (Path copy : List.of(folder.main(Manifest.FILE_NAME), folder.spare(Manifest.FILE_NAME))) {
            Manifest found = read(copy);
            if (found == null && manifest.version() > 1 && !manifest.segments().isEmpty()) {
                repairs.mend(Map.of(copy, manifest::toBytes));
            } else if (found == null || !Arrays.equals(found.toBytes(), manifest.toBytes())) {
                // No damage: a writer was killed between the two copies, or the catalog is of format 1, which had one.
                folder.replace(copy, manifest.toBytes());
            }
        }
    }

    private @Nullable Manifest read(Path copy) {
        try {
            return Files.size(copy) > Manifest.LARGEST ? null : Manifest.parse(Files.readAllBytes(copy), folder.path());
        } catch (IOException e) {
            return null;
        }
    }
}
