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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/**
 * A journal entry as read back from the file that {@link EntryWriter} wrote.
 *
 * @param sealed whether the change ran to its end, and no undo has begun
 */
record StoredEntry(Path file, Instant time, String description, boolean sealed, List<Stored> steps) {
    private static final int HEADER = EntryWriter.SEAL_AT + Long.BYTES;
    private static final int LARGEST_FRAME = 1 << 26;

    /** A step, and where it and its delta lie in the entry's file. */
    record Stored(JournalStep step, long at, long deltaAt, long deltaLength) {}

    /** The step of an edit, and where its delta lies. */
    record StoredEdit(EditStep step, long deltaAt, long deltaLength) {}

    private record Header(int version, long seal) {}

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
            Header header = readHeader(in, file, size);
            long seal = header.seal;
            List<Stored> steps = new ArrayList<>();
            byte[] title = new byte[0];
            try {
                title = frame(in);
                readSteps(in, header.version, HEADER + framed(title), size, steps);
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

    /** Returns whether it was written by {@link Moves}. */
    boolean hasMoves() {
        return steps.get(0).step instanceof JournalStep.Group;
    }

    List<StoredEdit> edits() {
        List<StoredEdit> edits = new ArrayList<>();
        for (Stored stored : steps) {
            if (stored.step instanceof EditStep edit) {
                edits.add(new StoredEdit(edit, stored.deltaAt, stored.deltaLength));
            }
        }
        return edits;
    }

    Journal.Entry summary() {
        Set<Path> files = new LinkedHashSet<>();
        Set<Path> origins = new LinkedHashSet<>();
        for (Stored stored : steps) {
            if (stored.step instanceof EditStep edit) {
                files.add(edit.file());
            } else if (stored.step instanceof JournalStep.Renamed renamed) {
                // A name that a later step gave up again was only temporary.
                if (!files.remove(renamed.from())) {
                    origins.add(renamed.from());
                }
                files.add(renamed.to());
            } else if (stored.step instanceof JournalStep.Copied copied) {
                files.add(copied.to());
            } else if (stored.step instanceof JournalStep.Removed removed) {
                origins.add(removed.copy().from());
            } else if (stored.step instanceof JournalStep.Unpacked unpacked) {
                files.add(unpacked.to());
            } else if (stored.step instanceof JournalStep.MadeFolder made) {
                origins.add(made.path());
            }
        }
        return new Journal.Entry(time, description, List.copyOf(files), hasMoves(), List.copyOf(origins));
    }

    private static Header readHeader(DataInputStream in, Path file, long size) throws IOException {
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
        return new Header(version, seal);
    }

    private static void readSteps(DataInputStream in, int version, long from, long size, List<Stored> steps)
            throws IOException {
        for (long at = from; at < size; ) {
            byte[] frame = frame(in);
            DataInput fields = fields(frame);
            Stored stored = new Stored(StepEncoding.read(fields, version), at, at + framed(frame), fields.readLong());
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
