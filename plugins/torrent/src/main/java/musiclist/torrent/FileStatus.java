package musiclist.torrent;

/** What a check finds out about one file. */
enum FileStatus {
    OK("ok", false),
    MISSING("missing", true),
    WRONG_SIZE("wrong-size", true),
    /** A piece that holds no other file is wrong, or the file's own hash. */
    CORRUPT("corrupt", true),
    /** A piece that it shares is wrong, and nothing tells which of its files is to blame. */
    SUSPECT("suspect", true),
    UNREADABLE("unreadable", true),
    /** Nothing speaks against it, but a piece of it could not be proven. */
    UNCHECKED("unchecked", true),
    /** It is in the album, and not in the torrent. */
    EXTRA("extra", false),
    /** It is in the torrent, outside the album's folder. */
    OUTSIDE("outside", false);

    final String label;
    final boolean fails;

    FileStatus(String label, boolean fails) {
        this.label = label;
        this.fails = fails;
    }
}
