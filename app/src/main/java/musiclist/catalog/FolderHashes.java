package musiclist.catalog;

import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * Hashes of an album's folder, which tell a scan without opening a file whether it has changed or only moved.
 *
 * @param files of every file's name, size and times
 * @param setting of what shapes the album from outside its folder; 0 asks the next scan to try it again
 * @param sizes of the sizes of the audio files, in any order, or of the folder's name where there are none
 * @param anchor of the size and modification time of one audio file, or of the folder itself where there is none
 */
public record FolderHashes(long files, long setting, long sizes, long anchor) {
    public FolderHashes unsettled() {
        return new FolderHashes(files, 0, sizes, anchor);
    }

    void write(RecordEncoder out) {
        out.fixed(files).fixed(setting).fixed(sizes).fixed(anchor);
    }

    static FolderHashes read(RecordDecoder in) {
        return new FolderHashes(in.fixed(), in.fixed(), in.fixed(), in.fixed());
    }
}
