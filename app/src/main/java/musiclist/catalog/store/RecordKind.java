package musiclist.catalog.store;

/**
 * The kinds of record. The names are stored, in the manifest and in file names, so they cannot follow the classes'
 * names.
 */
public enum RecordKind {
    DISKS,
    ARTISTS,
    /** A {@code CatalogAlbum}: what find lists about an album. */
    LISTINGS,
    /** A {@code SearchText}: the text in which a query's words are looked for. */
    WORDS,
    /** All that was read from an album's folder. */
    LAYERS,
    /** The whole text of an album's info files. */
    INFO,
    /** A {@code RemovedAlbum}, kept in case the album is found on another disk. */
    DEPARTED,
    /** What verify found in an album. */
    VERIFIED
}
