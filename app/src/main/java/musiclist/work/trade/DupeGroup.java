package musiclist.work.trade;

import java.util.List;

/**
 * Albums that have something in common.
 *
 * @param files how many files they share; 0 for a show
 * @param certain whether fingerprints prove it, and not only lengths and sizes
 * @param wastedBytes what is freed by keeping one copy on each disk that has one
 */
public record DupeGroup(Kind kind, List<ComparedAlbum> albums, int files, boolean certain, long wastedBytes) {
    public enum Kind {
        WHOLE,
        PART,
        SHOW
    }

    /** Returns whether it is audio of which no disk has more than one copy. */
    public boolean isBackup() {
        return kind != Kind.SHOW && wastedBytes == 0;
    }
}
