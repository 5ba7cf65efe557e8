package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import musiclist.album.resolve.Stamp;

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

    /** Looks at an entry, and not at what it links to. Going through the open folder saves a path lookup. */
    static Stat ofEntry(DirectoryStream<Path> folder, Path entry) throws IOException {
        if (UnixFields.OPEN && folder instanceof SecureDirectoryStream<Path> open) {
            PosixFileAttributes found = open.getFileAttributeView(
                            entry.getFileName(), PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                    .readAttributes();
            return of(found, UnixFields.changed(found), UnixFields.inode(found));
        }
        return of(entry, LinkOption.NOFOLLOW_LINKS);
    }

    static Stat of(Path path, LinkOption... options) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class, options);
        if (!UNIX) {
            // Windows shows no status-change time, and the creation time is the nearest thing to it.
            return of(found, found.creationTime(), nanos(found.creationTime()));
        }
        Map<String, Object> more = Files.readAttributes(path, "unix:ctime,ino", options);
        return of(found, (FileTime) requireNonNull(more.get("ctime")), (long) requireNonNull(more.get("ino")));
    }

    private static Stat of(BasicFileAttributes found, FileTime changed, long inode) {
        Kind kind = found.isRegularFile()
                ? Kind.FILE
                : found.isDirectory() ? Kind.FOLDER : found.isSymbolicLink() ? Kind.LINK : Kind.OTHER;
        return new Stat(kind, new Stamp(found.size(), nanos(found.lastModifiedTime()), nanos(changed)), inode);
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }
}
