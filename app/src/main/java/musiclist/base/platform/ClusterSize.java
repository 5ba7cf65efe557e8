package musiclist.base.platform;

import java.util.Locale;

/** The unit in which files take up room on a disk. */
public final class ClusterSize {
    private static final long KB = 1L << 10;
    private static final long GB = 1L << 30;

    private ClusterSize() {}

    /**
     * Returns the size, or on Windows an estimate: Java gives only the sector there. A cluster is a power of two that
     * divides the disk's size, so the estimate is the largest such number, up to what disks of the kind are sold with.
     *
     * @param block what Java gives as the block size
     * @param format the type of the file system, such as {@code exFAT}
     * @param total the disk's size in bytes, or 0 if it states none
     */
    public static long of(OperatingSystem system, long block, String format, long total) {
        if (system != OperatingSystem.WINDOWS) {
            return Math.max(1, block);
        }
        long largest = largestUsual(format, total);
        return Math.max(block, Long.lowestOneBit(total | largest));
    }

    private static long largestUsual(String format, long total) {
        return switch (format.toUpperCase(Locale.ROOT)) {
            case "FAT", "FAT32" -> 64 * KB;
            case "EXFAT" -> total <= 32 * GB ? 32 * KB : total <= 512 * GB ? 256 * KB : 2048 * KB;
            default -> 4 * KB;
        };
    }
}
