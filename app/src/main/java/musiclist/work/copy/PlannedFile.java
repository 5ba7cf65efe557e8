package musiclist.work.copy;

/** A file that is to be written below a destination. */
interface PlannedFile {
    /** Returns its raw path below the destination. */
    String target();

    /** Returns its size, which may be an estimate. */
    long bytes();
}
