package musiclist.command.catalog;

import java.util.Optional;
import java.util.function.Supplier;
import musiclist.catalog.Catalog;

/** The hint that the console prints at its start if the catalog is empty. */
public final class Greeting implements Supplier<Optional<String>> {
    private final Catalog catalog;

    public Greeting(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Optional<String> get() {
        return catalog.read().disks().isEmpty()
                ? Optional.of("The catalog is empty. Scan a folder that holds music:\n  scan ~/Music")
                : Optional.empty();
    }
}
