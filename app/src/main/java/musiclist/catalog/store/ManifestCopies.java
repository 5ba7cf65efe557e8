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
 * Both copies of the manifest. The newer whole one counts, which is the one with the higher next id. A commit is
 * complete once it has replaced the spare copy.
 */
final class ManifestCopies {
    private final CatalogFolder folder;
    private final Repairs repairs;

    ManifestCopies(CatalogFolder folder, Repairs repairs) {
        this.folder = folder;
        this.repairs = repairs;
    }

    /** Returns the main copy, or null if it is missing, damaged or older than the spare one. */
    @Nullable
    Manifest mainIfNewest() {
        Manifest spare = read(folder.spare(Manifest.FILE_NAME));
        Manifest main = read(folder.main(Manifest.FILE_NAME));
        return main != null && (spare == null || main.nextId() >= spare.nextId()) ? main : null;
    }

    /** Returns the newer whole copy, or null if neither is whole. */
    @Nullable
    Manifest current() {
        Manifest main = mainIfNewest();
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
        try {
            folder.replace(folder.main(Manifest.FILE_NAME), manifest.toBytes());
        } catch (IOException e) {
            // The commit is complete. The writer tries again when it closes, and warns if that fails too.
        }
    }

    /** Makes both copies equal. Only the holder of the writer's lock may call this. */
    void restoreBoth(Manifest manifest) throws IOException {
        for (Path copy : List.of(folder.main(Manifest.FILE_NAME), folder.spare(Manifest.FILE_NAME))) {
            Manifest found = read(copy);
            if (found != null && Arrays.equals(found.toBytes(), manifest.toBytes())) {
                continue;
            }
            if (manifest.version() == 1 || manifest.segments().isEmpty()) {
                // No damage: format 1 had one copy, and a new catalog has nothing to lose.
                folder.replace(copy, manifest.toBytes());
            } else if (found == null) {
                repairs.repair(Map.of(copy, manifest::toBytes));
            } else {
                repairs.update(copy, manifest.toBytes());
            }
        }
    }

    private @Nullable Manifest read(Path copy) {
        try {
            return !Files.isRegularFile(copy) || Files.size(copy) > Manifest.LARGEST
                    ? null
                    : Manifest.parse(Files.readAllBytes(copy), folder.path());
        } catch (IOException e) {
            return null;
        }
    }
}
