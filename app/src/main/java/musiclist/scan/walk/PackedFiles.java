package musiclist.scan.walk;

import java.io.ByteArrayOutputStream;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import musiclist.album.resolve.Stamp;
import musiclist.base.text.FileNames;

/** A list of files in three arrays, to save memory: a scan holds the names and stamps of all audio files of a disk. */
public final class PackedFiles extends AbstractList<FileEntry> implements RandomAccess {

    private static final int NUMBERS_PER_FILE = 3;

    private final byte[] names;
    private final int[] nameStarts;
    private final long[] stamps;

    private PackedFiles(List<FileEntry> files) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream(files.size() * 40);
        nameStarts = new int[files.size() + 1];
        stamps = new long[files.size() * NUMBERS_PER_FILE];
        for (int index = 0; index < files.size(); index++) {
            FileEntry file = files.get(index);
            joined.writeBytes(FileNames.toBytes(file.key()));
            nameStarts[index + 1] = joined.size();
            int at = index * NUMBERS_PER_FILE;
            stamps[at] = file.stamp().size();
            stamps[at + 1] = file.stamp().modified();
            stamps[at + 2] = file.stamp().changed();
        }
        names = joined.toByteArray();
    }

    /** Returns an equal list that cannot be changed. */
    public static List<FileEntry> of(List<FileEntry> files) {
        for (FileEntry file : files) {
            if (file.fault() != null) {
                return List.copyOf(files);
            }
        }
        return files.isEmpty() ? List.of() : new PackedFiles(files);
    }

    @Override
    public FileEntry get(int index) {
        int at = index * NUMBERS_PER_FILE;
        return new FileEntry(
                FileNames.fromBytes(names, nameStarts[index], nameStarts[index + 1] - nameStarts[index]),
                new Stamp(stamps[at], stamps[at + 1], stamps[at + 2]),
                null);
    }

    @Override
    public int size() {
        return nameStarts.length - 1;
    }
}
