package musiclist.catalog.store;

import musiclist.report.Failure;

/** The catalog could not be trusted and has been set aside. The next command finds an empty one. */
public final class CatalogDamaged extends Failure {
    CatalogDamaged(String message) {
        super(message);
    }
}
