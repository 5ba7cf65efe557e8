package musiclist.folder.destination;

/** A file that is to be written below a destination. */
public interface PlannedFile {
    /** Returns its raw path below the destination. */
    String target();

    /** Returns its size, which may be an estimate. */
    long bytes();
}
