package musiclist.torrent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.AlbumFile;
import musiclist.api.ChosenAlbum;
import musiclist.api.SettingException;

/**
 * The files of an album that go into a new torrent.
 *
 * @param files in the order of their paths' bytes, as mktorrent has them
 * @param withheld the files that are left out: what {@code --trade} withholds, and other torrents
 */
record IncludedFiles(List<AlbumFile> files, List<AlbumFile> withheld) {
    /** Takes whether withheld files are shared too. */
    static IncludedFiles of(ChosenAlbum album, Path output, boolean all) throws IOException {
        Set<String> audio = audioKeys(album.album());
        List<AlbumFile> present = album.files().stream()
                .filter(file -> !isSameFile(file.path(), output))
                .toList();
        List<AlbumFile> files = present.stream()
                .filter(file -> all || !isWithheld(file))
                .map(file -> Map.entry(ByteNames.of(file), file))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        if (audio.isEmpty() && present.stream().allMatch(IncludedFiles::isIni)) {
            throw new IOException(album.folder() + " has no files to share");
        }
        requireAll(audio, present);
        if (files.stream().noneMatch(file -> audio.isEmpty() || audio.contains(file.key()))) {
            throw new IOException(album.folder()
                    + " is withheld: it, all its audio or a copy of it is marked NFT or HIDDEN, or an ini file cannot"
                    + " be read. To share it all the same, add --all");
        }
        return new IncludedFiles(
                files, present.stream().filter(file -> !all && isWithheld(file)).toList());
    }

    private static Set<String> audioKeys(Album album) {
        if (!album.tracks().isEmpty() && album.tracks().size() < album.trackCount()) {
            throw new SettingException(
                    "a torrent is of a whole album, and only some of its tracks are chosen. Choose the album");
        }
        return album.tracks().stream()
                .flatMap(track -> Stream.ofNullable(track.key()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean isWithheld(AlbumFile file) {
        return file.withheld() || isTorrent(file.key());
    }

    static boolean isTorrent(String key) {
        return key.toLowerCase(Locale.ROOT).endsWith(".torrent");
    }

    private static boolean isIni(AlbumFile file) {
        return file.key().toLowerCase(Locale.ROOT).endsWith(".ini");
    }

    private static void requireAll(Set<String> audio, List<AlbumFile> present) throws IOException {
        Set<String> keys = present.stream().map(AlbumFile::key).collect(Collectors.toSet());
        for (String key : audio) {
            if (!keys.contains(key)) {
                throw new IOException("the torrent would lack " + key + ", which cannot be opened");
            }
        }
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    long bytes() {
        return files.stream().mapToLong(AlbumFile::bytes).sum();
    }
}
