package musiclist.scan.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.MediaFile;
import musiclist.base.text.FileNames;
import musiclist.catalog.FolderHashes;
import musiclist.scan.walk.FileEntry;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.HashFunctions;
import musiclist.scan.walk.IniFiles;
import musiclist.scan.walk.PackedFiles;
import org.jspecify.annotations.Nullable;

/**
 * An album as a walk found it, with its files by their paths below its folder, in no order.
 *
 * @param place the raw path of its folder or file below the root
 * @param unlisted the subfolders that could not be listed, each with a final slash
 * @param hashes all but the setting, which a walk does not know
 * @param bytes the size of the audio files, or of the one archive or video that it is
 */
public record FoundAlbum(
        String place,
        Location.Kind kind,
        List<FileEntry> audio,
        List<FileEntry> others,
        List<String> unlisted,
        FolderHashes hashes,
        long bytes) {

    static FoundAlbum of(
            Folder folder, Location.Kind kind, List<FileEntry> audio, List<FileEntry> others, List<String> unlisted) {
        List<FileEntry> unpacked = List.copyOf(audio);
        FolderHashes hashes = audio.isEmpty()
                ? new FolderHashes(hashOf(others), 0, folder.name.hashCode(), folder.identity)
                : hashesOf(unpacked, hashOf(unpacked) + hashOf(others));
        // An album has all the audio of its folder, so equal sizes mean that it has no other.
        List<FileEntry> kept = audio.size() == folder.audio.size() ? folder.audio : PackedFiles.of(audio);
        return new FoundAlbum(
                folder.place, kind, kept, List.copyOf(others), List.copyOf(unlisted), hashes, sizeOf(unpacked));
    }

    /**
     * Takes the volumes of an archive or a video, the first of which gives the place, and those with their ini file.
     */
    static FoundAlbum ofFile(Folder folder, List<FileEntry> volumes, List<FileEntry> all) {
        return new FoundAlbum(
                folder.placeOf(volumes.get(0).key()),
                Location.Kind.FILE,
                List.of(),
                all,
                List.of(),
                hashesOf(volumes, hashOf(all)),
                sizeOf(volumes));
    }

    private static FolderHashes hashesOf(List<FileEntry> music, long files) {
        long sizes = 0;
        // The smallest hash is likely to stay the smallest when a track is added or taken away.
        long oneFile = Long.MAX_VALUE;
        for (FileEntry file : music) {
            sizes += HashFunctions.mix(0, file.stamp().size());
            oneFile = Math.min(
                    oneFile, HashFunctions.mix(file.stamp().size(), file.stamp().modified()));
        }
        return new FolderHashes(files, 0, sizes, oneFile);
    }

    private static long hashOf(List<FileEntry> files) {
        long hash = 0;
        for (FileEntry file : files) {
            hash += HashFunctions.of(file);
        }
        return hash;
    }

    private static long sizeOf(List<FileEntry> files) {
        long bytes = 0;
        for (FileEntry file : files) {
            bytes += file.stamp().size();
        }
        return bytes;
    }

    /** Returns whether a path below the album lies in a subfolder that could not be listed. */
    public boolean isUnlisted(String path) {
        return unlisted.stream().anyMatch(path::startsWith);
    }

    /** Returns the archives and videos. Beside audio they are only side files. */
    public List<MediaFile> media() {
        List<MediaFile> media = new ArrayList<>();
        for (FileEntry file : audio.isEmpty() ? others : List.<FileEntry>of()) {
            MediaFileName name = MediaFileName.parse(FileNames.lastName(file.key()));
            if (name != null) {
                media.add(new MediaFile(name.format(), file.stamp().size()));
            }
        }
        media.sort(Comparator.comparing(MediaFile::format).thenComparingLong(MediaFile::bytes));
        return media;
    }

    /** Returns the key of its ini file, if it has one. */
    public @Nullable String iniName() {
        String name = IniFiles.nameOfAlbumIni(place, kind);
        return IniFiles.among(others, name);
    }
}
