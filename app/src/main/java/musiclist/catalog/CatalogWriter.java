package musiclist.catalog;

import java.util.List;
import musiclist.album.resolve.TextFile;
import musiclist.base.report.Failure;
import musiclist.catalog.store.RecordEncoder;
import musiclist.catalog.store.RecordKind;
import musiclist.catalog.store.Transaction;

/** Changes the catalog. While it is open no other process changes the catalog, the journal or, through ml, any file. */
public final class CatalogWriter implements AutoCloseable {
    private static final long NANOS_BETWEEN_COMMITS = 1_000_000_000;
    private static final List<RecordKind> ALBUM_TABLES =
            List.of(RecordKind.LISTINGS, RecordKind.WORDS, RecordKind.LAYERS, RecordKind.INFO, RecordKind.VERIFIED);

    private final Catalog catalog;
    private final Transaction transaction;
    private long lastCommit = System.nanoTime();

    CatalogWriter(Catalog catalog, Transaction transaction) {
        this.catalog = catalog;
        this.transaction = transaction;
    }

    /** Returns what was last committed. */
    public Snapshot snapshot() {
        return catalog.snapshotOf(transaction.tables());
    }

    /** Checks both copies of every file of the catalog, and repairs those that are damaged. */
    public void checkBothCopies() {
        transaction.checkBothCopies();
    }

    public long newId() {
        return transaction.newId();
    }

    public void put(Disk disk) {
        transaction.put(RecordKind.DISKS, disk.id(), disk.toBytes());
    }

    public void put(ArtistFolder artist) {
        transaction.put(RecordKind.ARTISTS, artist.id(), artist.toBytes());
    }

    public void put(EncodedAlbum album) {
        transaction.put(RecordKind.LISTINGS, album.id, album.album);
        transaction.put(RecordKind.WORDS, album.id, album.words);
        transaction.put(RecordKind.LAYERS, album.id, album.layers);
    }

    public void putInfoFiles(long album, List<TextFile> files) {
        if (files.isEmpty()) {
            transaction.delete(RecordKind.INFO, album);
        } else {
            transaction.put(
                    RecordKind.INFO,
                    album,
                    new RecordEncoder().list(files, LayersEncoding::writeText).toBytes());
        }
    }

    public void put(long album, Verification verification) {
        if (verification.files().isEmpty()) {
            transaction.delete(RecordKind.VERIFIED, album);
        } else {
            transaction.put(RecordKind.VERIFIED, album, verification.toBytes());
        }
    }

    public void put(RemovedAlbum album) {
        transaction.put(RecordKind.DEPARTED, album.id(), album.toBytes());
    }

    public void remove(ArtistFolder artist) {
        transaction.delete(RecordKind.ARTISTS, artist.id());
    }

    public void remove(CatalogAlbum album) {
        for (RecordKind table : ALBUM_TABLES) {
            transaction.delete(table, album.id());
        }
    }

    /** Gives a disk a name that no other has, and commits. */
    public void rename(Disk disk, String name) {
        Disk current = null;
        for (Disk other : snapshot().disks()) {
            if (other.id() == disk.id()) {
                current = other;
            } else if (other.name().equalsIgnoreCase(name)) {
                throw other.nameIsTaken();
            }
        }
        if (current == null) {
            throw new Failure("another ml has just removed the disk \"" + disk.name() + "\" from the catalog");
        }
        put(current.renamed(name));
        commit();
    }

    /** Removes a disk with its artists and albums, and commits. Returns the number of albums. */
    public int forget(Disk disk) {
        Snapshot before = snapshot();
        List<CatalogAlbum> albums = before.albums().stream()
                .filter(album -> album.disk() == disk.id())
                .toList();
        albums.forEach(this::remove);
        before.artists().stream().filter(artist -> artist.disk() == disk.id()).forEach(this::remove);
        transaction.delete(RecordKind.DISKS, disk.id());
        commit();
        compact(before.albums().size() - albums.size());
        return albums.size();
    }

    public void commit() {
        transaction.commit();
        lastCommit = System.nanoTime();
    }

    /** Commits now and then, so that an interrupted scan keeps what it had finished. */
    public void commitIfDue() {
        if (transaction.full() || System.nanoTime() - lastCommit > NANOS_BETWEEN_COMMITS) {
            commit();
        }
    }

    /** Gives back the space of outdated records, given how many albums the catalog now has. */
    public void compact(int albums) {
        for (RecordKind table : ALBUM_TABLES) {
            transaction.compact(table, albums);
        }
    }

    @Override
    public void close() {
        transaction.close();
    }
}
