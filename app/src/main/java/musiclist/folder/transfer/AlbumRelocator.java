package musiclist.folder.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.EncodedAlbum;
import musiclist.catalog.RemovedAlbum;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.folder.transfer.Relocation.Place;

/**
 * Gives the catalog's records their new places as soon as the files have moved, so that ids, dates and results stay
 * with their albums whatever happens next. A scan then reads the albums as they are.
 */
final class AlbumRelocator {
    private final CatalogWriter writer;
    private final Map<Place, Long> ids = new HashMap<>();

    private record Move(Relocation relocation, CatalogAlbum album, Layers layers, CarriedResults results) {}

    AlbumRelocator(CatalogWriter writer) {
        this.writer = writer;
        writer.snapshot().albums().forEach(album -> ids.put(Place.of(album), album.id()));
    }

    /** Is called before the files move, and returns what to run afterwards. It passes over an album that is not where it is expected. */
    Runnable prepare(List<Relocation> relocations) {
        Snapshot catalog = writer.snapshot();
        List<Move> moves = new ArrayList<>();
        for (Relocation relocation : relocations) {
            CatalogAlbum album = relocation.from() == null ? null : catalog.album(relocation.album());
            if (album != null
                    && Place.of(album).equals(relocation.from())
                    && catalog.disks().stream()
                            .anyMatch(disk -> disk.id() == relocation.to().disk())) {
                Verification results = catalog.verification(album);
                moves.add(new Move(
                        relocation,
                        album,
                        catalog.layers(album),
                        CarriedResults.before(
                                results == null ? List.of() : results.files(),
                                folderOf(album.disk(), album.location()))));
            }
        }
        return () -> {
            moves.forEach(move -> ids.remove(Place.of(move.album)));
            moves.forEach(this::store);
            writer.commit();
        };
    }

    /** Removes the album at a place, without keeping its date for a later scan. */
    void remove(Place place) {
        Long id = ids.remove(place);
        CatalogAlbum album = id == null ? null : writer.snapshot().album(id);
        if (album != null) {
            writer.remove(album);
        }
    }

    /** Removes the albums at a place and in the folders below it. */
    void removeWithin(Place folder) {
        ids.keySet().stream().filter(place -> place.isWithin(folder)).toList().forEach(this::remove);
    }

    private void store(Move move) {
        Relocation relocation = move.relocation;
        CatalogAlbum old = move.album;
        if (!relocation.whole() && ids.containsKey(relocation.to())) {
            // Loose tracks have joined others, and the scan reads them as one album.
            writer.remove(old);
            writer.put(RemovedAlbum.of(old));
            return;
        }
        remove(relocation.to());
        ids.put(relocation.to(), old.id());
        Location location = locationAt(relocation.to(), old);
        Layers layers = move.layers.moved(location, relocation::newKey);
        CatalogAlbum album = new CatalogAlbum(
                old.id(),
                relocation.to().disk(),
                location,
                old.artistKey(),
                old.added(),
                old.changed(),
                old.hashes().forcingReread(),
                old.summary());
        writer.put(new EncodedAlbum(album, layers, AlbumResolver.resolve(layers).tracks()));
        writer.put(
                old.id(),
                Verification.of(
                        move.results.after(relocation::newKey, folderOf(album.disk(), location)),
                        layers.audio().stream().map(AudioFile::key).toList()));
    }

    /** Until the scan has classified the folders, the one around the album counts as its artist's. */
    private static Location locationAt(Place to, CatalogAlbum old) {
        Location was = old.location();
        if (Place.of(old).equals(to)) {
            return was;
        }
        String artist = was.isLoose() ? to.place() : FileNames.parentOf(to.place());
        return new Location(
                to.place(),
                was.kind(),
                old.hasArtistFolder() ? artist : null,
                was.isLoose() ? was.key() : FileNames.lastName(to.place()));
    }

    private Path folderOf(long disk, Location location) {
        return FileNames.pathOf(writer.snapshot().disk(disk).pathOf(location.folder()));
    }
}
