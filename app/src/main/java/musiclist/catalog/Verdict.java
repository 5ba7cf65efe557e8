package musiclist.catalog;

import java.util.Locale;

/** What verify says of a file. The names are part of the catalog's format and of the JSON. */
public enum Verdict {
    OK,
    /** Its bytes have changed, but a fingerprint proves that its audio is the same. */
    RETAGGED,
    CORRUPT,
    MISSING,
    /** Nothing is proven either way. */
    UNCHECKED;

    public boolean damage() {
        return this == CORRUPT || this == MISSING;
    }

    public boolean intact() {
        return this == OK || this == RETAGGED;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
