package musiclist.torrent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.api.AlbumFile;
import musiclist.api.ChosenAlbum;

/** Finds the file on disk for each entry of a torrent, and never one outside the album. */
final class FileMatcher {
    private final Torrent torrent;
    private final Path folder;
    private final List<AlbumFile> files;
    private final AlbumIndex index;
    private final FolderFit fit;
    private final FileStatus outsideStatus;
    private final Set<AlbumFile> taken = new HashSet<>();

    FileMatcher(Torrent torrent, ChosenAlbum album) throws IOException {
        this.torrent = torrent;
        folder = album.folder();
        files = album.files();
        index = new AlbumIndex(files, torrent.encoding());
        String name = ByteNames.of(folder);
        fit = FolderFit.best(torrent, index, name);
        outsideStatus = fit.expectsAllFiles(torrent, name) ? FileStatus.MISSING : FileStatus.OUTSIDE;
    }

    /** Returns a file for each entry, in the torrent's order. A name that is spelled exactly has the first claim. */
    List<CheckedFile> match() {
        torrent.entries()
                .forEach(entry -> index.exactly(fit.pathsInAlbum(entry)).ifPresent(taken::add));
        return torrent.entries().stream().map(this::fileOf).toList();
    }

    /** Returns the album's files that {@link #match} did not find in the torrent. */
    List<AlbumFile> extras() {
        return files.stream().filter(file -> !taken.contains(file)).toList();
    }

    private CheckedFile fileOf(TorrentEntry entry) {
        if (entry.isPadding()) {
            return new CheckedFile(entry, "", FileStatus.OK);
        }
        List<String> paths = fit.pathsInAlbum(entry);
        if (paths.isEmpty()) {
            return new CheckedFile(entry, shown(entry.paths()), outsideStatus);
        }
        AlbumFile file = index.exactly(paths)
                .or(() -> index.loosely(paths)
                        .filter(other -> !taken.contains(other))
                        .min(Comparator.comparing(other -> other.bytes() != entry.length())))
                .orElse(null);
        if (file != null) {
            taken.add(file);
            return new CheckedFile(entry, file.key(), file.path());
        }
        return paths.stream()
                .flatMap(path -> ByteNames.resolve(folder, path).stream())
                .filter(this::isUnlisted)
                .findFirst()
                .map(path -> new CheckedFile(entry, shown(paths), path))
                .orElseGet(() -> new CheckedFile(entry, shown(paths), FileStatus.MISSING));
    }

    /** Torrents often have files that ml does not list with an album, such as {@code .DS_Store}. */
    private boolean isUnlisted(Path file) {
        try {
            return Files.isRegularFile(file) && file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private String shown(List<String> paths) {
        return ByteNames.shown(paths.get(0), torrent.encoding());
    }
}
