package musiclist.catalog;

import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * Hashes of an album's folder, which tell a scan without opening a file whether it has changed or only moved.
 *
 * @param files of every file's name, size and times
 * @param setting of the album's filing and its root's settings; 0 makes the next scan read the album again
 * @param sizes of the sizes of the audio files, in any order, or of the folder's name where there are none
 * @param oneFile of the size and modification time of one audio file, or of the folder itself where there is none
 */
public record FolderHashes(long files, long setting, long sizes, long oneFile) {
    /** Returns these hashes so changed that the next scan reads the album again. */
    public FolderHashes forcingReread() {
        return new FolderHashes(files, 0, sizes, oneFile);
    }

    void write(RecordEncoder out) {
        out.fixed(files).fixed(setting).fixed(sizes).fixed(oneFile);
    }

    static FolderHashes read(RecordDecoder in) {
        return new FolderHashes(in.fixed(), in.fixed(), in.fixed(), in.fixed());
    }
}
