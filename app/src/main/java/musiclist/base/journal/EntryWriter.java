package musiclist.base.journal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.zip.CRC32;
import musiclist.base.files.AccessRights;
import musiclist.base.files.AtomicFile;
import musiclist.base.platform.BusyFiles;

/**
 * Writes the file of one journal entry.
 *
 * <pre>
 * file   = "MLUNDO" version:short seal:long frame(time description) { frame(step length) delta }
 * frame  = size:int bytes crc32:int
 * </pre>
 *
 * The seal is the file's length once the change is over. While it is 0, the last step may be incomplete.
 */
final class EntryWriter implements Closeable {
    static final String MAGIC = "MLUNDO";
    static final int VERSION = 2;
    static final int SEAL_AT = 8;

    private static final int LONGEST_DESCRIPTION = 10_000;

    private final Path file;
    private final FileChannel channel;
    private final Instant time;
    private final String description;
    private long kept;

    private interface Fields {
        void writeTo(DataOutputStream out) throws IOException;
    }

    EntryWriter(Path file, Instant time, String description) throws IOException {
        this.file = file;
        this.time = time;
        this.description = description.substring(0, Math.min(description.length(), LONGEST_DESCRIPTION));
        channel = AccessRights.createPrivate(file);
        AtomicFile.syncFolderOf(file);
    }

    /** Puts a step safely on the disk. {@link #keep} or {@link #retract} must follow. */
    void append(JournalStep step, Delta delta) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
        if (kept == 0) {
            out.writeBytes(MAGIC);
            out.writeShort(VERSION);
            out.writeLong(0);
            frame(out, fields -> {
                fields.writeLong(time.toEpochMilli());
                fields.writeUTF(description);
            });
        }
        frame(out, fields -> {
            StepEncoding.write(step, fields);
            fields.writeLong(delta.encodedLength());
        });
        if (step instanceof EditStep edit) {
            delta.encode(edit.file(), out);
        }
        out.flush();
        channel.force(false);
    }

    void keep() throws IOException {
        kept = channel.position();
    }

    void retract() throws IOException {
        channel.truncate(kept);
    }

    /** Seals the entry, or removes it if it has no step. */
    @Override
    public void close() throws IOException {
        try (channel) {
            if (kept > 0) {
                retract();
                setSeal(channel, kept);
            }
        }
        if (kept == 0) {
            BusyFiles.delete(file);
        }
    }

    /** Leaves the entry as a kill would, with its last step in doubt, and returns its file. */
    Path abandon() throws IOException {
        channel.close();
        return file;
    }

    /** Drops the steps from a position on, once they are taken back. */
    static void cut(Path file, long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(length);
            channel.force(false);
        }
    }

    /** Marks an entry as unfinished again, before an undo touches its first file. */
    static void unseal(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            setSeal(channel, 0);
            channel.force(false);
        }
    }

    static void seal(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            setSeal(channel, channel.size());
        }
    }

    private static void setSeal(FileChannel channel, long length) throws IOException {
        channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, length), SEAL_AT);
    }

    private static void frame(DataOutputStream out, Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        fields.writeTo(new DataOutputStream(bytes));
        out.writeInt(bytes.size());
        bytes.writeTo(out);
        out.writeInt(checksum(bytes.toByteArray()));
    }

    static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
