package musiclist.scan.walk;

import java.util.List;
import musiclist.catalog.Listing;
import musiclist.catalog.Marks;

/**
 * An album's folder, with its files by their paths below it, in no order.
 *
 * @param unlisted the subfolders that could not be listed, each with a final slash
 * @param marks all but the setting, which a walk does not know
 * @param bytes the size of the audio files
 */
public record FoundAlbum(
        String artistKey,
        String key,
        List<FileEntry> audio,
        List<FileEntry> others,
        List<String> unlisted,
        Marks marks,
        long bytes) {

    static FoundAlbum of(
            String artistKey,
            String key,
            Folder folder,
            List<FileEntry> audio,
            List<FileEntry> others,
            List<String> unlisted) {
        long files = 0;
        long sizes = audio.isEmpty() ? folder.name.hashCode() : 0;
        // The smallest hash is likely to stay the smallest when a track is added or taken away.
        long anchor = audio.isEmpty() ? folder.identity : Long.MAX_VALUE;
        long bytes = 0;
        for (FileEntry file : audio) {
            files += Hashes.of(file);
            sizes += Hashes.mix(0, file.stamp().size());
            anchor = Math.min(
                    anchor, Hashes.mix(file.stamp().size(), file.stamp().modified()));
            bytes += file.stamp().size();
        }
        for (FileEntry file : others) {
            files += Hashes.of(file);
        }
        return new FoundAlbum(artistKey, key, audio, others, unlisted, new Marks(files, 0, sizes, anchor), bytes);
    }

    /** Returns whether a path below the album lies in a subfolder that could not be listed. */
    public boolean isUnlisted(String path) {
        return unlisted.stream().anyMatch(path::startsWith);
    }

    public String place() {
        return Listing.place(artistKey, key);
    }
}
