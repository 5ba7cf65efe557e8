package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import musiclist.base.platform.OperatingSystem;

/** A file's permissions, hard links and extended attributes, where its file system has them. */
public final class Attributes {
    private Attributes() {}

    /** Throws what replacing a file would throw for lack of permission. */
    public static void requireReplaceable(Path real) throws IOException {
        requireWritable(real);
        if (isReadOnly(requireNonNull(real.getParent()))) {
            throw new FileSystemException(real.toString(), null, "its folder is read-only");
        }
    }

    /** Returns whether the file has further names, which would go on naming the old file once it is replaced. */
    public static boolean hasOtherLinks(Path real) throws IOException {
        return real.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(real, "unix:nlink") instanceof Integer links
                && links > 1;
    }

    public static void requireWritable(Path real) throws IOException {
        if (Files.exists(real) && isReadOnly(real)) {
            throw new FileSystemException(real.toString(), null, "it is read-only");
        }
    }

    /** Returns them as {@code rw-r--r--}, or nothing where there are none. */
    public static String permissions(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view == null
                ? ""
                : PosixFilePermissions.toString(view.readAttributes().permissions());
    }

    /**
     * Gives the file that replaces another that one's extended attributes and {@link AccessRights#copy access rights}.
     */
    static void copy(Path from, Path to, boolean lists) throws IOException {
        if (Files.exists(from)) {
            copyExtended(from, to);
            if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
                WindowsAttributes.copy(from, to);
            } else {
                AccessRights.copy(from, to, lists);
            }
        }
    }

    /** A file without any write permission counts as read-only for the superuser too. */
    private static boolean isReadOnly(Path path) throws IOException {
        String permissions = permissions(path);
        return !Files.isWritable(path) || !(permissions.isEmpty() || permissions.contains("w"));
    }

    private static void copyExtended(Path from, Path to) {
        UserDefinedFileAttributeView old = Files.getFileAttributeView(from, UserDefinedFileAttributeView.class);
        UserDefinedFileAttributeView fresh = Files.getFileAttributeView(to, UserDefinedFileAttributeView.class);
        if (old == null || fresh == null) {
            return;
        }
        try {
            for (String name : old.list()) {
                ByteBuffer value = ByteBuffer.allocate(old.size(name));
                old.read(name, value);
                fresh.write(name, value.flip());
            }
        } catch (IOException e) {
            // FAT disks and many shares have none.
        }
    }
}
