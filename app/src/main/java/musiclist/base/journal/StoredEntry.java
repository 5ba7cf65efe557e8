package musiclist.base.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/**
 * A journal entry as read back from the file that {@link EntryWriter} wrote.
 *
 * @param sealed whether the change ran to its end, and no undo has begun
 */
record StoredEntry(Path file, Instant time, String description, boolean sealed, List<Stored> steps) {
    private static final int HEADER = EntryWriter.SEAL_AT + Long.BYTES;
    private static final int LARGEST_FRAME = 1 << 18;

    /** A step, and where its delta lies in the entry's file. */
    record Stored(JournalStep step, long deltaAt, long deltaLength) {}

    /** The entry is corrupt, and not merely cut short because its writer was killed. */
    static final class Damaged extends IOException {
        Damaged() {
            super("its record in the journal is damaged");
        }
    }

    /** Returns nothing for an entry whose writer was killed before it changed a file. */
    static Optional<StoredEntry> read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long size = Files.size(file);
            if (size == 0) {
                return Optional.empty();
            }
            long seal = readHeader(in, file, size);
            List<Stored> steps = new ArrayList<>();
            byte[] title = new byte[0];
            try {
                title = frame(in);
                readSteps(in, HEADER + framed(title), size, steps);
            } catch (EOFException cutShort) {
                if (seal != 0) {
                    throw new Damaged();
                }
            }
            if (steps.isEmpty()) {
                return Optional.empty();
            }
            DataInput fields = fields(title);
            Instant time = Instant.ofEpochMilli(fields.readLong());
            return Optional.of(new StoredEntry(file, time, fields.readUTF(), seal != 0, steps));
        }
    }

    Journal.Entry summary() {
        List<Path> files =
                steps.stream().map(stored -> stored.step.file()).distinct().toList();
        return new Journal.Entry(time, description, files);
    }

    private static long readHeader(DataInputStream in, Path file, long size) throws IOException {
        if (size < HEADER
                || !new String(in.readNBytes(EntryWriter.MAGIC.length()), US_ASCII).equals(EntryWriter.MAGIC)) {
            throw new Damaged();
        }
        int version = in.readUnsignedShort();
        if (version > EntryWriter.VERSION) {
            throw new Failure(FileNames.display(file) + " was written by a newer ml (journal format " + version
                    + "; this one reads " + EntryWriter.VERSION + ")");
        }
        long seal = in.readLong();
        if (seal != 0 && seal != size) {
            throw new Damaged();
        }
        return seal;
    }

    private static void readSteps(DataInputStream in, long from, long size, List<Stored> steps) throws IOException {
        for (long at = from; at < size; ) {
            byte[] frame = frame(in);
            DataInput fields = fields(frame);
            Stored stored = new Stored(JournalStep.decode(fields), at + framed(frame), fields.readLong());
            at = stored.deltaAt + stored.deltaLength;
            if (at > size) {
                throw new EOFException();
            }
            in.skipNBytes(stored.deltaLength);
            steps.add(stored);
        }
    }

    private static byte[] frame(DataInputStream in) throws IOException {
        int size = in.readInt();
        if (size == 0) {
            // After a power cut, an end that was never synced may read as zeros.
            throw new EOFException();
        }
        if (size < 0 || size > LARGEST_FRAME) {
            throw new Damaged();
        }
        byte[] bytes = in.readNBytes(size);
        if (in.readInt() != EntryWriter.checksum(bytes)) {
            throw new Damaged();
        }
        return bytes;
    }

    private static long framed(byte[] bytes) {
        return bytes.length + 2L * Integer.BYTES;
    }

    private static DataInput fields(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }
}
