package musiclist.catalog.store;

import musiclist.base.report.Failure;

/** The catalog could not be repaired and has been set aside. The next command finds an empty one. */
public final class CatalogDamagedException extends Failure {
    private final String finding;

    CatalogDamagedException(String finding) {
        super(finding + "\n"
                + "  Your music and ini files are untouched, but the catalog starts again empty.\n"
                + "  If you have a backup, bring it back with \"restore FILE\". Otherwise each disk's\n"
                + "  albums, those of shelved disks too, are missing until you scan that disk.");
        this.finding = finding;
    }

    /** Returns the message without its advice. */
    public String finding() {
        return finding;
    }
}
