package musiclist.base.journal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import musiclist.base.journal.JournalStep.Copied;
import musiclist.base.journal.JournalStep.Group;
import musiclist.base.journal.JournalStep.MadeFolder;
import musiclist.base.journal.JournalStep.Removed;
import musiclist.base.journal.JournalStep.RemovedFolder;
import musiclist.base.journal.JournalStep.Renamed;
import musiclist.base.journal.JournalStep.Unpacked;
import musiclist.base.text.FileNames;

/** The bytes of a step: a letter for its kind, and its fields. Format 1 has only edits, and no letter. */
final class StepEncoding {
    private StepEncoding() {}

    static void write(JournalStep step, DataOutput out) throws IOException {
        if (step instanceof EditStep edit) {
            out.writeByte('E');
            edit.encode(out);
        } else if (step instanceof Group group) {
            out.writeByte('G');
            out.writeInt(group.note().length);
            out.write(group.note());
        } else if (step instanceof MadeFolder made) {
            begin(out, 'M', made.path());
        } else if (step instanceof RemovedFolder removed) {
            begin(out, 'F', removed.path());
            out.writeUTF(removed.permissions());
        } else if (step instanceof Renamed renamed) {
            begin(out, 'R', renamed.from(), renamed.to());
        } else if (step instanceof Copied copied) {
            begin(out, 'C', copied.from(), copied.to());
            write(copied.originals(), out);
        } else if (step instanceof Removed removed) {
            begin(out, 'D', removed.copy().from(), removed.copy().to());
            write(removed.copy().originals(), out);
            out.writeUTF(FileNames.rawOf(removed.mountPoint()));
        } else if (step instanceof Unpacked unpacked) {
            begin(out, 'U', unpacked.archive());
            out.writeLong(unpacked.archiveSize());
            out.writeUTF(FileNames.rawOf(unpacked.to()));
            write(unpacked.digests(), out);
        }
    }

    static JournalStep read(DataInput in, int version) throws IOException {
        return switch (version == 1 ? 'E' : in.readUnsignedByte()) {
            case 'E' -> EditStep.decode(in);
            case 'G' -> new Group(bytes(in));
            case 'M' -> new MadeFolder(path(in));
            case 'F' -> new RemovedFolder(path(in), in.readUTF());
            case 'R' -> new Renamed(path(in), path(in));
            case 'C' -> new Copied(path(in), path(in), pairs(in));
            case 'D' -> new Removed(new Copied(path(in), path(in), pairs(in)), path(in));
            case 'U' -> new Unpacked(path(in), in.readLong(), path(in), pairs(in));
            default -> throw new StoredEntry.Damaged();
        };
    }

    private static void begin(DataOutput out, char kind, Path... paths) throws IOException {
        out.writeByte(kind);
        for (Path path : paths) {
            out.writeUTF(FileNames.rawOf(path));
        }
    }

    private static void write(Map<String, String> pairs, DataOutput out) throws IOException {
        out.writeInt(pairs.size());
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            out.writeUTF(pair.getKey());
            out.writeUTF(pair.getValue());
        }
    }

    private static Map<String, String> pairs(DataInput in) throws IOException {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            pairs.put(in.readUTF(), in.readUTF());
        }
        return pairs;
    }

    private static byte[] bytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static Path path(DataInput in) throws IOException {
        return FileNames.pathOf(in.readUTF());
    }
}
