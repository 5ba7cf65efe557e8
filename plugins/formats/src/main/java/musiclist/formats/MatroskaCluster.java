package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/**
 * A few seconds of the audio of a Matroska file. Times are in the ticks of its segment.
 *
 * @param end where the cluster ends, also if it states no size
 */
record MatroskaCluster(long time, List<Block> blocks, long end) {
    static final int ID = 0x1F43B675;

    private static final int TIMESTAMP = 0xE7;
    private static final int CHECKSUM = 0xBF;
    private static final int SIMPLE_BLOCK = 0xA3;
    private static final int BLOCK_GROUP = 0xA0;
    private static final int BLOCK = 0xA1;
    private static final int LACING = 6;
    private static final int XIPH_LACING = 2;
    private static final int FIXED_LACING = 4;
    private static final int STEP = 64 << 10;

    /** Writers keep a cluster below 5 MB. */
    private static final int SEARCHED = 8 << 20;

    /**
     * One or more frames of a track.
     *
     * @param lacing how it states the sizes of several frames
     * @param body where those sizes begin, or else the frames
     */
    record Block(long track, long time, int frames, int lacing, long body) {
        long firstFrame(AudioSource source) throws IOException {
            long at = body;
            for (int sizes = lacing == FIXED_LACING ? 0 : frames - 1; sizes > 0 && at < source.length(); ) {
                byte first = source.read(at, 1).get(0);
                at += lacing == XIPH_LACING ? 1 : EbmlElement.width(first);
                sizes -= lacing == XIPH_LACING && first == -1 ? 0 : 1;
            }
            return Math.min(at, source.length());
        }
    }

    static MatroskaCluster read(EbmlElement cluster) throws IOException {
        long time = 0;
        List<Block> blocks = new ArrayList<>();
        long end = cluster.body();
        for (int count = 0; count < 4 * EbmlElement.MOST_CHILDREN; count++) {
            EbmlElement child = EbmlElement.at(cluster.source(), end, cluster.end());
            // Only the segment's own children have ids of four bytes.
            if (child == null || child.id() >>> 24 != 0) {
                break;
            }
            if (child.id() == TIMESTAMP) {
                time = child.number(0);
            } else if (child.id() == SIMPLE_BLOCK || child.id() == BLOCK_GROUP) {
                addBlock(child.id() == BLOCK_GROUP ? child.child(BLOCK) : child, time, blocks);
            }
            end = child.end();
        }
        return new MatroskaCluster(time, blocks, cluster.sized() ? cluster.end() : end);
    }

    /** Returns a cluster's time, and reads none of the blocks behind it. */
    static long timeOf(EbmlElement cluster) throws IOException {
        EbmlElement child = EbmlElement.at(cluster.source(), cluster.body(), cluster.end());
        // A checksum may come first.
        if (child != null && child.id() != TIMESTAMP) {
            child = EbmlElement.at(cluster.source(), child.end(), cluster.end());
        }
        return child != null && child.id() == TIMESTAMP
                ? child.number(0)
                : read(cluster).time();
    }

    /** Searches back from the segment's end, but not before a position. Returns null if no wanted one is near. */
    static @Nullable MatroskaCluster last(EbmlElement segment, long first, Predicate<MatroskaCluster> wanted)
            throws IOException {
        long limit = Math.max(first, segment.end() - SEARCHED);
        for (long end = segment.end(); end > limit; end -= STEP) {
            long from = Math.max(limit, end - STEP);
            ByteBuffer bytes = HeaderBytes.upTo(segment.source(), from, (int) (end - from) + 3);
            for (int at = bytes.limit() - 4; at >= 0; at--) {
                EbmlElement cluster =
                        bytes.getInt(at) == ID ? EbmlElement.at(segment.source(), from + at, segment.end()) : null;
                MatroskaCluster found = cluster != null && beginsLikeCluster(cluster) ? read(cluster) : null;
                if (found != null && wanted.test(found)) {
                    return found;
                }
            }
        }
        return null;
    }

    List<Block> blocksOf(long track) {
        return blocks.stream().filter(block -> block.track() == track).toList();
    }

    /**
     * Returns the time from the start of the first cluster to the end of a track's last block in this one. Blocks need not
     * state how long they are, so its frames are taken to be as long as others.
     */
    double ticksSince(MatroskaCluster first, long track) {
        List<Block> own = blocksOf(track);

        Block last = own.get(own.size() - 1);
        return (double) (last.time() - first.time)
                + last.frames() * frameTicks(own.size() > 1 ? own : first.blocksOf(track));
    }

    private static double frameTicks(List<Block> row) {
        if (row.size() < 2) {
            return 0;
        }
        Block last = row.get(row.size() - 1);
        return (double) (last.time() - row.get(0).time())
                / (row.stream().mapToInt(Block::frames).sum() - last.frames());
    }

    private static boolean beginsLikeCluster(EbmlElement cluster) throws IOException {
        EbmlElement first = EbmlElement.at(cluster.source(), cluster.body(), cluster.end());
        return first != null
                && !first.cutShort()
                && first.end() - first.body() <= 8
                && (first.id() == TIMESTAMP || first.id() == CHECKSUM);
    }

    /** A block begins with its track, its time within the cluster and flags, and then the count of its further frames. */
    private static void addBlock(EbmlElement block, long clusterTime, List<Block> blocks) throws IOException {
        ByteBuffer head = block.bytes(12);
        int width = head.limit() == 0 ? 0 : EbmlElement.width(head.get(0));
        if (width + 4 <= head.limit()) {
            long track = EbmlElement.unsigned(head, 0, width) & ((1L << (7 * width)) - 1);
            int lacing = head.get(width + 2) & LACING;
            int frames = lacing == 0 ? 1 : HeaderBytes.u8(head, width + 3) + 1;
            blocks.add(new Block(
                    track,
                    clusterTime + head.getShort(width),
                    frames,
                    lacing,
                    block.body() + width + (lacing == 0 ? 3 : 4)));
        }
    }
}
