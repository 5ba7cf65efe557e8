package musiclist.scan.walk;

import musiclist.album.resolve.Stamp;

/** The functions behind an album's folder hashes. Those are stored, so a change here makes every album look changed. */
public final class HashFunctions {
    private HashFunctions() {}

    public static long mix(long first, long second) {
        long hash = (first + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 32) ^ second) * 0xD6E8FEB86659FD93L;
        return hash ^ (hash >>> 29);
    }

    public static long of(FileEntry file) {
        Stamp stamp = file.stamp();
        return mix(mix(file.key().hashCode(), stamp.size()), mix(stamp.modified(), stamp.changed()));
    }
}
