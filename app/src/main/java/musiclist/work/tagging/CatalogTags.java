package musiclist.work.tagging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.audio.block.FileRefusedException;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.scan.Scope;
import musiclist.scan.walk.FileEntry;
import musiclist.search.Library;

/** The tags that the catalog has for some files, if they have not changed since the last scan. */
public final class CatalogTags {
    private final Map<Path, List<Tag>> byFile = new HashMap<>();

    public CatalogTags(Library library, List<TargetFile> targets) {
        for (CatalogAlbum earlier : albumsOf(targets)) {
            CatalogAlbum album = library.catalog().album(earlier.id());
            if (album != null) {
                add(library, album);
            }
        }
    }

    /** Returns what the files' values come from: their albums, and the artist folders above those. */
    public static Scope sources(Library library, List<TargetFile> targets) {
        List<CatalogAlbum> albums = albumsOf(targets);
        return new Scope(albums, ArtistFolder.around(albums, library.catalog()), List.of());
    }

    List<Tag> of(TargetFile target) {
        List<Tag> tags = byFile.get(target.file());
        if (tags == null) {
            throw new FileRefusedException(TargetFile.STALE);
        }
        return tags;
    }

    private void add(Library library, CatalogAlbum album) {
        Layers layers = library.catalog().layers(album);
        ResolvedAlbum resolved = library.resolve(album);
        AlbumTags tags = new AlbumTags(layers, resolved);
        for (AudioFile audio : layers.audio()) {
            Path file = FileNames.resolve(library.folder(album), audio.key());
            List<Track> inFile = resolved.tracks().stream()
                    .filter(track -> audio.key().equals(track.key()))
                    .toList();
            if (!inFile.isEmpty() && isAsRead(audio, file)) {
                byFile.put(file, tags.of(inFile));
            }
        }
    }

    private static boolean isAsRead(AudioFile audio, Path file) {
        try {
            return audio.stamp().equals(FileEntry.stampOf(file));
        } catch (IOException e) {
            // Opening it says what is wrong.
            return false;
        }
    }

    private static List<CatalogAlbum> albumsOf(List<TargetFile> targets) {
        return targets.stream().map(TargetFile::album).distinct().toList();
    }
}
