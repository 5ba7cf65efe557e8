package musiclist.work.trade;

/** How many of the files in their checksums an album of mine has. */
public record FilesFound(int found, int listed) {
    boolean isMost() {
        return found * 2 > listed;
    }
}
