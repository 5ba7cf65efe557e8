package musiclist.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Assumptions;

/** A small exFAT or NTFS disk in a file, which is plugged in through FUSE. That takes root. */
public final class DiskImage implements AutoCloseable {
    public enum Format {
        EXFAT,
        NTFS
    }

    private final Path file;
    private final Format format;
    private String loopDevice;
    private Path mountPoint;

    private DiskImage(Path file, Format format) {
        this.file = file;
        this.format = format;
    }

    public static DiskImage formatted(Path file, Format format) {
        Needs.linux("the loop devices");
        Assumptions.assumeTrue(
                Files.isWritable(Path.of("/dev/fuse")) && Files.isWritable(Path.of("/dev/loop-control")),
                "mounting a disk image needs root, FUSE and loop devices");
        DiskImage image = new DiskImage(file, format);
        image.run("truncate", "-s", "16M", file);
        if (format == Format.EXFAT) {
            image.run("mkfs.exfat", file);
        } else {
            image.run("mkntfs", "--force", "--quick", file);
            // Images that are made within one second would have the same serial number.
            image.run("ntfslabel", "--new-serial=" + HexFormat.of().toHexDigits((long) file.hashCode()), file);
        }
        return image;
    }

    /** Returns a copy of every sector, which has the same serial number. */
    public DiskImage cloned(Path other) throws IOException {
        return new DiskImage(Files.copy(file, other), format);
    }

    public void plugIn(Path folder) throws IOException {
        Files.createDirectories(folder);
        loopDevice = run("losetup", "--find", "--show", file).strip();
        run(format == Format.EXFAT ? "mount.exfat-fuse" : "ntfs-3g", loopDevice, folder);
        mountPoint = folder;
    }

    public void unplug() {
        if (mountPoint != null) {
            run("umount", mountPoint);
            mountPoint = null;
        }
        if (loopDevice != null) {
            run("losetup", "--detach", loopDevice);
            loopDevice = null;
        }
    }

    @Override
    public void close() {
        unplug();
    }

    private String run(String program, Object... arguments) {
        return Programs.run(file.getParent(), program, arguments);
    }
}
