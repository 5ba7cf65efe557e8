package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import musiclist.base.report.Failure;

/** Writes a damaged copy of a catalog file anew from the other copy, and tells the user. */
final class Repairs {
    private final CatalogFolder folder;
    private final Consumer<String> warnings;

    /** What was said about repairs that failed. They are tried again at each read, but reported once. */
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    Repairs(CatalogFolder folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    /** Takes the damaged copies, each with the bytes that it should have. */
    void repair(Map<Path, Supplier<byte[]>> damaged) {
        if (damaged.isEmpty()) {
            return;
        }
        Path first = damaged.keySet().iterator().next();
        String found = damaged.size() == 1
                ? "the catalog file " + first + (Files.exists(first) ? " was damaged." : " was missing.")
                : damaged.size() + " catalog files were damaged or missing, such as " + first + ".";
        rewrite(damaged, found);
    }

    /** Takes a copy that is whole but outdated: an earlier file was put in its place, or its writer was killed. */
    void update(Path copy, byte[] content) {
        rewrite(Map.of(copy, () -> content), "the catalog file " + copy + " was out of date.");
    }

    private void rewrite(Map<Path, Supplier<byte[]>> damaged, String found) {
        try {
            for (Map.Entry<Path, Supplier<byte[]>> copy : damaged.entrySet()) {
                folder.replace(copy.getKey(), copy.getValue().get());
            }
            reported.remove(found);
            warnings.accept(found + " ml has repaired the catalog from its second copy, and nothing is lost.");
        } catch (IOException e) {
            if (reported.add(found)) {
                warnings.accept(found + " ml reads the second copy, so nothing is lost, but cannot repair the catalog: "
                        + Failure.reason(e) + ". Save it with \"backup FILE\".");
            }
        }
    }
}
