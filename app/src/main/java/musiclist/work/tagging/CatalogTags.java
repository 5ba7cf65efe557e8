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
import musiclist.audio.block.Refusal;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Listing;
import musiclist.scan.Scope;
import musiclist.scan.walk.FileEntry;
import musiclist.search.Library;

/** The tags that the catalog has for some files, where it knows them as they are now. */
public final class CatalogTags {
    private final Map<Path, List<Tag>> byFile = new HashMap<>();

    public CatalogTags(Library library, List<Target> targets) {
        for (Listing earlier : albumsOf(targets)) {
            Listing album = library.catalog().album(earlier.id());
            if (album != null) {
                add(library, album);
            }
        }
    }

    /** Returns what the files' values come from: their albums, and the artists that lend them a name. */
    public static Scope sources(Library library, List<Target> targets) {
        List<Listing> albums = albumsOf(targets);
        return new Scope(albums, ArtistFolder.around(albums, library.catalog()), List.of());
    }

    List<Tag> of(Target target) {
        List<Tag> tags = byFile.get(target.file());
        if (tags == null) {
            throw new Refusal(Target.STALE);
        }
        return tags;
    }

    private void add(Library library, Listing album) {
        Layers layers = library.catalog().layers(album);
        ResolvedAlbum resolved = library.resolve(album);
        AlbumTags tags = new AlbumTags(layers, resolved);
        for (AudioFile audio : layers.audio()) {
            Path file = FileNames.resolve(library.folder(album), audio.key());
            List<Track> held = resolved.tracks().stream()
                    .filter(track -> audio.key().equals(track.key()))
                    .toList();
            if (!held.isEmpty() && isAsRead(audio, file)) {
                byFile.put(file, tags.of(held));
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

    private static List<Listing> albumsOf(List<Target> targets) {
        return targets.stream().map(Target::album).distinct().toList();
    }
}
