package musiclist.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.TextFile;
import musiclist.catalog.store.BackupFile;
import musiclist.catalog.store.CommittedRecords;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordKind;
import org.jspecify.annotations.Nullable;

/** The catalog at one moment. Each table is read when it is first needed. */
public final class Snapshot {
    private final CommittedRecords tables;
    private @Nullable Map<Long, Disk> disks;
    private @Nullable List<ArtistFolder> artists;
    private @Nullable List<CatalogAlbum> albums;
    private @Nullable Map<Long, SearchText> words;
    private @Nullable Map<Long, Verification.Status> statuses;

    Snapshot(CommittedRecords tables) {
        this.tables = tables;
    }

    public Collection<Disk> disks() {
        return Collections.unmodifiableCollection(disksById().values());
    }

    public Disk disk(long id) {
        return requireNonNull(disksById().get(id));
    }

    public synchronized List<ArtistFolder> artists() {
        if (artists == null) {
            artists = List.copyOf(
                    tables.all(RecordKind.ARTISTS, ArtistFolder::read).values());
        }
        return artists;
    }

    public synchronized List<CatalogAlbum> albums() {
        if (albums == null) {
            albums = List.copyOf(
                    tables.all(RecordKind.LISTINGS, CatalogAlbum::read).values());
        }
        return albums;
    }

    public @Nullable CatalogAlbum album(long id) {
        byte[] record = tables.get(RecordKind.LISTINGS, id);
        return record == null ? null : CatalogAlbum.read(id, new RecordDecoder(record));
    }

    public Layers layers(CatalogAlbum album) {
        return LayersEncoding.read(new RecordDecoder(requireNonNull(tables.get(RecordKind.LAYERS, album.id()))));
    }

    public synchronized SearchText words(CatalogAlbum album) {
        if (words == null) {
            words = tables.all(RecordKind.WORDS, (id, in) -> SearchText.read(in));
        }
        return requireNonNull(words.get(album.id()));
    }

    /** Returns the whole text of an album's info files. */
    public List<TextFile> infoFiles(CatalogAlbum album) {
        byte[] record = tables.get(RecordKind.INFO, album.id());
        return record == null ? List.of() : new RecordDecoder(record).list(LayersEncoding::readText);
    }

    /** Returns null for an album that has no result of verify. */
    public @Nullable Verification verification(CatalogAlbum album) {
        byte[] record = tables.get(RecordKind.VERIFIED, album.id());
        return record == null ? null : Verification.read(new RecordDecoder(record));
    }

    public synchronized Verification.Status verifyStatus(CatalogAlbum album) {
        if (statuses == null) {
            statuses = tables.all(RecordKind.VERIFIED, (id, in) -> Verification.Status.read(in));
        }
        Verification.Status status = statuses.get(album.id());
        return status != null
                ? status
                : new Verification.Status(album.summary().hasAudio() ? List.of(Verification.NEVER) : List.of(), 0);
    }

    public Collection<RemovedAlbum> removedAlbums() {
        return tables.all(RecordKind.DEPARTED, RemovedAlbum::read).values();
    }

    public void writeTo(BackupFile backup) {
        backup.write(tables);
    }

    private synchronized Map<Long, Disk> disksById() {
        if (disks == null) {
            disks = tables.all(RecordKind.DISKS, Disk::read);
        }
        return disks;
    }
}
