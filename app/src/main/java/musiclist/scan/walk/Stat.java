package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import musiclist.resolve.Stamp;

/** What one system call tells about a file. */
record Stat(Kind kind, Stamp stamp, long inode) {
    enum Kind {
        FILE,
        FOLDER,
        LINK,
        OTHER
    }

    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
    private static final int TYPE_BITS = 0xF000;

    static Stat of(Path path, LinkOption... options) throws IOException {
        if (!UNIX) {
            return portable(Files.readAttributes(path, BasicFileAttributes.class, options));
        }
        Map<String, Object> found = Files.readAttributes(path, "unix:mode,size,lastModifiedTime,ctime,ino", options);
        Kind kind = switch ((int) requireNonNull(found.get("mode")) & TYPE_BITS) {
            case 0x8000 -> Kind.FILE;
            case 0x4000 -> Kind.FOLDER;
            case 0xA000 -> Kind.LINK;
            default -> Kind.OTHER;
        };
        Stamp stamp = new Stamp(
                (long) requireNonNull(found.get("size")),
                nanos((FileTime) requireNonNull(found.get("lastModifiedTime"))),
                nanos((FileTime) requireNonNull(found.get("ctime"))));
        return new Stat(kind, stamp, (long) requireNonNull(found.get("ino")));
    }

    /** Windows shows no status-change time, and the creation time is the nearest thing to it. */
    private static Stat portable(BasicFileAttributes found) {
        Kind kind = found.isSymbolicLink()
                ? Kind.LINK
                : found.isDirectory() ? Kind.FOLDER : found.isRegularFile() ? Kind.FILE : Kind.OTHER;
        long created = nanos(found.creationTime());
        return new Stat(kind, new Stamp(found.size(), nanos(found.lastModifiedTime()), created), created);
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }
}
