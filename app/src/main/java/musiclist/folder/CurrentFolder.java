package musiclist.folder;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.album.resolve.AudioFile;
import musiclist.base.files.EmptyFolders;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.catalog.CatalogAlbum;
import musiclist.scan.layout.CurrentListing;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.FileEntry;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** An album's folder as it is on the disk now, and how it differs from what the last scan found. */
public final class CurrentFolder {
    private final CatalogAlbum album;
    private final Path path;
    private final @Nullable FoundAlbum found;
    private final @Nullable IOException failure;

    /** Lists albums by the rules of their last scan. As in a scan, a linked folder counts only the first time. */
    public static final class Lister {
        private final Library library;
        private final CurrentListing listing;

        public Lister(Library library, Monitor monitor) {
            this.library = library;
            listing = new CurrentListing(library.catalog(), monitor);
        }

        public CurrentFolder list(CatalogAlbum album) {
            Path path = library.folder(album);
            try {
                FoundAlbum found = listing.album(album);
                if (found == null) {
                    // Throws if the reason is that the folder cannot be listed.
                    boolean unused = EmptyFolders.isEmpty(path);
                }
                return new CurrentFolder(album, path, found, null);
            } catch (IOException e) {
                return new CurrentFolder(album, path, null, e);
            }
        }
    }

    private CurrentFolder(CatalogAlbum album, Path path, @Nullable FoundAlbum found, @Nullable IOException failure) {
        this.album = album;
        this.path = path;
        this.found = found;
        this.failure = failure;
    }

    /** Returns null if the folder is gone, cannot be listed, or is no longer this album. */
    public @Nullable FoundAlbum found() {
        return found;
    }

    /** Returns why the folder cannot be listed, or null if it can be or is gone. */
    public @Nullable String listingError() {
        return failure == null || Files.notExists(path)
                ? null
                : "its folder cannot be listed: " + Failure.reason(failure);
    }

    /** Returns why the catalog does not match the folder, or null if it does. */
    public @Nullable String difference() {
        if (failure != null) {
            return requireNonNullElse(listingError(), "its folder is gone; scan, and try again");
        }
        if (found != null && !found.unlisted().isEmpty()) {
            return "its folder " + found.unlisted().get(0) + " cannot be listed";
        }
        return found != null && found.hashes().files() == album.hashes().files()
                ? null
                : "its folder has changed since the last scan; scan, and try again";
    }

    /** Returns the keys of the audio files in the folder that are not among the scanned ones. */
    public Set<String> newAudio(List<AudioFile> scanned) {
        Set<String> keys = new HashSet<>();
        audio().forEach(file -> keys.add(file.key()));
        scanned.forEach(file -> keys.remove(file.key()));
        return keys;
    }

    /** Returns the keys of the audio files, with those of scanned files in a subfolder that cannot be listed. */
    public Set<String> audioKeys(List<AudioFile> scanned) {
        Set<String> keys = new HashSet<>();
        audio().forEach(file -> keys.add(file.key()));
        scanned.stream()
                .map(AudioFile::key)
                .filter(key -> found != null && found.isUnlisted(key))
                .forEach(keys::add);
        return keys;
    }

    /** Returns whether a file is still there, with the stamp that it had at the last scan. */
    public boolean hasUnchanged(AudioFile scanned) {
        return audio().stream()
                .anyMatch(
                        file -> file.key().equals(scanned.key()) && file.stamp().equals(scanned.stamp()));
    }

    /** A disk that was mounted inside the root leaves an empty folder, or a link that leads nowhere. */
    public boolean mayBeUnmounted() {
        Path nearest = path;
        while (nearest.getParent() != null && !Files.exists(nearest, LinkOption.NOFOLLOW_LINKS)) {
            nearest = nearest.getParent();
        }
        return !EmptyFolders.hasContent(nearest);
    }

    private List<FileEntry> audio() {
        return found == null ? List.of() : found.audio();
    }
}
