package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import musiclist.report.Failure;

/** Writes a damaged copy of a catalog file anew from the other copy, and tells the user. */
final class Repairs {
    private final CatalogFolder folder;
    private final Consumer<String> warnings;

    Repairs(CatalogFolder folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    /** Takes the damaged copies, each with the bytes that it should have. */
    void mend(Map<Path, Supplier<byte[]>> damaged) {
        if (damaged.isEmpty()) {
            return;
        }
        Path first = damaged.keySet().iterator().next();
        String found = damaged.size() == 1
                ? "the catalog file " + first + (Files.exists(first) ? " was damaged." : " was missing.")
                : damaged.size() + " catalog files were damaged or missing, such as " + first + ".";
        try {
            for (Map.Entry<Path, Supplier<byte[]>> copy : damaged.entrySet()) {
                folder.replace(copy.getKey(), copy.getValue().get());
            }
            warnings.accept(found + " ml has repaired the catalog from its second copy, and nothing is lost.");
        } catch (IOException e) {
            warnings.accept(found + " ml reads the second copy, so nothing is lost, but cannot repair the catalog: "
                    + Failure.reason(e) + ". Save it with \"backup FILE\".");
        }
    }
}
