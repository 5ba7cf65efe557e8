package musiclist.catalog;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.RootSettings;
import musiclist.api.Artist;
import musiclist.catalog.store.CommittedRecords;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordKind;
import musiclist.catalog.store.Transaction;
import musiclist.catalog.store.Upgrade;

/** Rewrites the records of catalog format 1 as today's. Those of removed albums and of verify are the same in both. */
final class Format1 {
    private Format1() {}

    /** Every album is resolved anew from its stored layers, so no disk needs to be online. */
    static void migrate(Transaction transaction) {
        CommittedRecords old = transaction.tables();
        Upgrade upgrade = new Upgrade(transaction, Set.of(RecordKind.DEPARTED, RecordKind.VERIFIED));
        old.all(RecordKind.DISKS, Format1::readDisk)
                .forEach((id, disk) -> upgrade.put(RecordKind.DISKS, id, disk.toBytes()));
        old.all(RecordKind.ARTISTS, Format1::readArtist)
                .forEach((id, artist) -> upgrade.put(RecordKind.ARTISTS, id, artist.toBytes()));
        old.all(RecordKind.LISTINGS, (id, in) -> in).forEach((id, record) -> {
            EncodedAlbum album =
                    readAlbum(id, record, new RecordDecoder(requireNonNull(old.get(RecordKind.LAYERS, id))));
            upgrade.put(RecordKind.LISTINGS, id, album.album);
            upgrade.put(RecordKind.WORDS, id, album.words);
            upgrade.put(RecordKind.LAYERS, id, album.layers);
        });
        upgrade.finish();
    }

    private static Disk readDisk(long id, RecordDecoder in) {
        return new Disk(
                id,
                in.text(),
                in.text(),
                new Volume(null),
                in.optionalText(),
                in.optionalText(),
                in.optionalText(),
                null,
                readRules(in),
                in.texts(),
                in.number(),
                in.fixed(),
                in.texts(),
                List.of(),
                in.list(SharedEncodings::readProblem));
    }

    private static RootSettings readRules(RecordDecoder in) {
        return new RootSettings(in.texts(), List.of(), in.texts(), in.optionalText(), null, Map.of());
    }

    private static ArtistFolder readArtist(long id, RecordDecoder in) {
        long disk = in.number();
        Artist artist = new Artist(in.text(), in.optionalText(), in.text(), in.optionalText(), in.texts(), in.texts());
        return new ArtistFolder(id, disk, artist.key(), artist, in.list(SharedEncodings::readProblem));
    }

    private static EncodedAlbum readAlbum(long id, RecordDecoder record, RecordDecoder stored) {
        long disk = record.number();
        String artistKey = record.text();
        String key = record.text();
        Location location = key.equals(Location.LOOSE)
                ? new Location(artistKey, Location.Kind.TOP_FILES, artistKey, key)
                : new Location(artistKey + "/" + key, Location.Kind.FOLDER, artistKey, key);
        Layers layers = readLayers(location, stored);
        ResolvedAlbum album = AlbumResolver.resolve(layers);
        return new EncodedAlbum(
                new CatalogAlbum(
                        id,
                        disk,
                        location,
                        artistKey,
                        record.number(),
                        record.number(),
                        FolderHashes.read(record).forcingReread(),
                        AlbumSummary.of(layers, album)),
                layers,
                album.tracks());
    }

    private static Layers readLayers(Location location, RecordDecoder in) {
        in.text(); // The key, which the album's own record has too.
        return new Layers(
                new Filing(
                        location,
                        in.sharedText(),
                        "",
                        null,
                        "ml 1.0 took every folder in the root for an artist's; scan to have it filed by the present rules"),
                readRules(in),
                in.list(LayersEncoding::readAudio),
                List.of(),
                in.list(LayersEncoding::readText),
                in.pairs(),
                List.of(),
                in.flag() ? LayersEncoding.readText(in) : null,
                in.flag(),
                in.texts(),
                in.list(SharedEncodings::readProblem),
                1);
    }
}
