package musiclist.work.importing;

import java.util.Locale;

/** What becomes of a download. The names are part of the JSON. */
public enum ImportStatus {
    IMPORTED,
    /** All of its audio is in the catalog, or in another download of the same run. */
    HAVE,
    DAMAGED,
    /** Its artist is not known, or ml cannot look into it. */
    UNKNOWN,
    /** Its place is taken. */
    EXISTS;

    public boolean succeeded() {
        return this == IMPORTED || this == HAVE;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
