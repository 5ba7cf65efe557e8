package musiclist.catalog.store;

/** The kinds of record. The names are part of the format. */
public enum RecordKind {
    DISKS,
    ARTISTS,
    /** What find lists about an album. */
    LISTINGS,
    /** What words in a query are looked for in. */
    WORDS,
    /** All that was read from an album's folder. */
    LAYERS,
    /** The whole text of an album's info files. */
    INFO,
    /** Albums that are gone, kept in case they turn up elsewhere. */
    DEPARTED,
    /** What verify found in an album. */
    VERIFIED
}
