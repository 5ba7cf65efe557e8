package musiclist.base.journal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import musiclist.base.files.AccessRights;
import musiclist.base.files.Attributes;
import musiclist.base.files.Digests;
import musiclist.base.text.FileNames;

/**
 * One change to one file, as the journal records it before it is made.
 *
 * @param before the digest of the old content
 * @param after the digest of the new content
 * @param permissions the old file's, as {@code rw-r--r--}, or empty
 * @param modified the old file's time, in epoch nanoseconds
 */
record EditStep(Path root, Path file, String before, String after, String permissions, long modified)
        implements JournalStep {
    /** Describes a change to a file as it is now. */
    static EditStep of(Path root, Path file, String after) throws IOException {
        String before = Digests.of(file);
        boolean exists = !before.equals(Digests.ABSENT);
        long modified = exists ? Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS) : 0;
        return new EditStep(root, file, before, after, exists ? Attributes.permissions(file) : "", modified);
    }

    static EditStep decode(DataInput in) throws IOException {
        Path root = FileNames.pathOf(in.readUTF());
        Path file = FileNames.pathOf(in.readUTF());
        return new EditStep(root, file, in.readUTF(), in.readUTF(), in.readUTF(), in.readLong());
    }

    void encode(DataOutput out) throws IOException {
        for (String text : List.of(FileNames.rawOf(root), FileNames.rawOf(file), before, after, permissions)) {
            out.writeUTF(text);
        }
        out.writeLong(modified);
    }

    /** Gives a restored file its old time, and one that had been deleted its permissions. Its group is not known. */
    void restoreAttributes(Path real) {
        try {
            Files.setLastModifiedTime(real, FileTime.from(modified, TimeUnit.NANOSECONDS));
            if (after.equals(Digests.ABSENT) && !permissions.isEmpty()) {
                AccessRights.set(real, AccessRights.forAnyGroup(permissions));
            }
        } catch (IOException e) {
            // Not every file system stores them, and the content is restored anyway.
        }
    }
}
