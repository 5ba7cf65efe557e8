package musiclist.base.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.journal.Delta.Piece;

/**
 * Finds what two files share, wherever it has moved: the new file's blocks are indexed by a hash that is then rolled
 * over the old one. That copes with tags at both ends, and with Ogg pages that were all renumbered.
 */
final class DeltaSearch {
    private static final int SMALLEST_BLOCK = 512;
    private static final int MOST_BLOCKS = 1 << 19;
    private static final int MULTIPLIER = 0x01000193;

    private final FileWindow old;
    private final FileWindow oldAhead;
    private final FileWindow fresh;
    private final int block;
    private final int[] hashes;
    /** By hash, a block's number plus one. A collision only makes the delta a little longer. */
    private final int[] slots;

    private final List<Piece> pieces = new ArrayList<>();
    private long covered;

    private DeltaSearch(FileWindow old, FileWindow oldAhead, FileWindow fresh) {
        this.old = old;
        this.oldAhead = oldAhead;
        this.fresh = fresh;
        block = (int) Math.max(SMALLEST_BLOCK, fresh.size() / MOST_BLOCKS);
        hashes = new int[(int) (fresh.size() / block)];
        slots = new int[4 * hashes.length + 1];
    }

    static Delta between(Path old, Path fresh) throws IOException {
        try (FileWindow behind = new FileWindow(old);
                FileWindow ahead = new FileWindow(old);
                FileWindow other = new FileWindow(fresh)) {
            return new DeltaSearch(behind, ahead, other).search();
        }
    }

    private Delta search() throws IOException {
        for (int number = hashes.length - 1; number >= 0; number--) {
            hashes[number] = hash(fresh, (long) number * block);
            slots[slot(hashes[number])] = number + 1;
        }
        boolean found = true;
        while (found) {
            found = coverNextSharedRange();
        }
        pieces.add(new Piece(false, covered, old.size() - covered));
        return new Delta(pieces);
    }

    private boolean coverNextSharedRange() throws IOException {
        long last = old.size() - block;
        if (covered > last) {
            return false;
        }
        int leaving = 1;
        for (int count = 0; count < block; count++) {
            leaving *= MULTIPLIER;
        }
        int hash = hash(old, covered);
        for (long at = covered; at <= last; at++) {
            int number = slots[slot(hash)] - 1;
            if (number >= 0 && hashes[number] == hash && cover(at, (long) number * block)) {
                return true;
            }
            if (at < last) {
                hash = hash * MULTIPLIER + oldAhead.at(at + block) - leaving * old.at(at);
            }
        }
        return false;
    }

    /** Adds the run of equal bytes around two positions. Returns false if only their hashes were equal. */
    private boolean cover(long inOld, long inFresh) throws IOException {
        long room = Math.min(old.size() - inOld, fresh.size() - inFresh);
        long after = 0;
        while (after < room && old.at(inOld + after) == fresh.at(inFresh + after)) {
            after++;
        }
        if (after < block) {
            return false;
        }
        long before = 0;
        while (before < Math.min(inOld - covered, inFresh)
                && old.at(inOld - before - 1) == fresh.at(inFresh - before - 1)) {
            before++;
        }
        if (inOld - before > covered) {
            pieces.add(new Piece(false, covered, inOld - before - covered));
        }
        pieces.add(new Piece(true, inFresh - before, before + after));
        covered = inOld + after;
        return true;
    }

    private int hash(FileWindow file, long from) throws IOException {
        int hash = 0;
        for (long at = from; at < from + block; at++) {
            hash = hash * MULTIPLIER + file.at(at);
        }
        return hash;
    }

    private int slot(int hash) {
        return (hash & Integer.MAX_VALUE) % slots.length;
    }
}
