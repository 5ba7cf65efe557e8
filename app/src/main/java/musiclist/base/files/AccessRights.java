package musiclist.base.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/** Who may use the files that ml writes: nobody who could not use the file that they replace or copy. */
public final class AccessRights {
    private AccessRights() {}

    /** Creates a file that only its owner can open, whatever access control list its folder has. */
    public static FileChannel createPrivate(Path file) throws IOException {
        return create(file, "rw-------");
    }

    /** Creates a file that is private if it is to replace another, and else has its folder's usual rights. */
    static FileChannel createFor(Path real, Path temporary) throws IOException {
        return create(temporary, Files.exists(real) ? "rw-------" : "rw-rw-rw-");
    }

    /** Creates a file with its folder's usual rights, less those that the source lacks. */
    static FileChannel createCopyOf(Path source, Path file) throws IOException {
        String old = Attributes.permissions(source);
        return create(
                file,
                old.isEmpty() ? old : "rw-" + forAnyGroup(old).substring(3).replace('x', '-'));
    }

    /** Creates a folder with the usual rights, less those that the source lacks. */
    static void createFolderFor(Path source, Path folder) throws IOException {
        String old = Attributes.permissions(source);
        if (old.isEmpty()) {
            Files.createDirectory(folder);
        } else {
            Files.createDirectory(
                    folder,
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(
                            "rwx" + forAnyGroup(old).substring(3))));
        }
    }

    /** Closes a folder to all but its owner. */
    public static void makePrivate(Path folder) {
        set(folder, "rwx------");
    }

    /**
     * Gives a private file the owner, group, permissions and access control list of the one that it replaces. What
     * cannot be kept makes the rights narrower.
     *
     * @param lists whether to look for access control lists, which starts a process
     */
    static void copy(Path from, Path to, boolean lists) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        String permissions = PosixFilePermissions.toString(old.permissions());
        takeOwners(old, view);
        boolean sameGroup = view.readAttributes().group().equals(old.group());
        if (!lists || AccessLists.absent(List.of(from, to))) {
            set(to, sameGroup ? permissions : forAnyGroup(permissions));
        } else {
            // With a list, the group's bits are only an upper limit for its entries, not the group's rights.
            set(to, sameGroup && AccessLists.copy(from, to) ? permissions : permissions.substring(0, 3) + "------");
        }
    }

    /** Returns permissions under which the group and all others may do only what both could. */
    public static String forAnyGroup(String permissions) {
        StringBuilder both = new StringBuilder();
        for (int at = 3; at < 6; at++) {
            both.append(permissions.charAt(at) == permissions.charAt(at + 3) ? permissions.charAt(at) : '-');
        }
        return permissions.substring(0, 3) + both + both;
    }

    /** Takes permissions in the form {@code rw-r--r--}. */
    public static void set(Path file, String permissions) {
        try {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        } catch (IOException | UnsupportedOperationException e) {
            // FAT disks and Windows have none.
        }
    }

    private static void takeOwners(PosixFileAttributes old, PosixFileAttributeView view) {
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (IOException e) {
            // Only a member of a group may set it, and only the superuser may change the owner.
        }
    }

    private static FileChannel create(Path file, String permissions) throws IOException {
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? FileChannel.open(
                        file,
                        options,
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions)))
                : FileChannel.open(file, options);
    }
}
