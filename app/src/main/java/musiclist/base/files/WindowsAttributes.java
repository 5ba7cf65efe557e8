package musiclist.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.util.List;

/** What a file on Windows has in place of permissions: an access control list, and marks such as "hidden". */
final class WindowsAttributes {
    private WindowsAttributes() {}

    /** Gives them to the file that replaces another, as far as the disk allows. */
    static void copy(Path from, Path to) {
        try {
            copyMarks(from, to);
            copyList(from, to);
        } catch (IOException e) {
            // FAT disks have no lists, and many shares let nobody set one.
        }
    }

    private static void copyMarks(Path from, Path to) throws IOException {
        DosFileAttributes old = Files.readAttributes(from, DosFileAttributes.class);
        if (old.isHidden() || old.isSystem() || old.isReadOnly()) {
            DosFileAttributeView fresh = Files.getFileAttributeView(to, DosFileAttributeView.class);
            fresh.setHidden(old.isHidden());
            fresh.setSystem(old.isSystem());
            fresh.setReadOnly(old.isReadOnly());
        }
    }

    /** A list that is set no longer follows its folder's, so one that is right already is left alone. */
    private static void copyList(Path from, Path to) throws IOException {
        List<AclEntry> old =
                Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl();
        AclFileAttributeView fresh = Files.getFileAttributeView(to, AclFileAttributeView.class);
        // Java gives an empty list for a file that has none, and to set that would shut everybody out.
        if (!old.isEmpty() && !old.equals(fresh.getAcl())) {
            fresh.setAcl(old);
        }
    }
}
