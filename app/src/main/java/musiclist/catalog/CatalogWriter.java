package musiclist.catalog;

import java.util.List;
import musiclist.album.resolve.TextFile;
import musiclist.base.report.Failure;
import musiclist.catalog.store.Encoder;
import musiclist.catalog.store.Table;
import musiclist.catalog.store.Transaction;

/** Changes the catalog. While it is open no other process changes the catalog, the journal or, through ml, any file. */
public final class CatalogWriter implements AutoCloseable {
    private static final long NANOS_BETWEEN_COMMITS = 1_000_000_000;
    private static final List<Table> ALBUM_TABLES =
            List.of(Table.LISTINGS, Table.WORDS, Table.LAYERS, Table.INFO, Table.VERIFIED);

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
        transaction.put(Table.DISKS, disk.id(), disk.toBytes());
    }

    public void put(ArtistFolder artist) {
        transaction.put(Table.ARTISTS, artist.id(), artist.toBytes());
    }

    public void put(EncodedAlbum album) {
        transaction.put(Table.LISTINGS, album.id, album.listing);
        transaction.put(Table.WORDS, album.id, album.words);
        transaction.put(Table.LAYERS, album.id, album.layers);
    }

    public void putInfoFiles(long album, List<TextFile> files) {
        if (files.isEmpty()) {
            transaction.delete(Table.INFO, album);
        } else {
            transaction.put(
                    Table.INFO,
                    album,
                    new Encoder().list(files, LayersEncoding::writeText).toBytes());
        }
    }

    public void put(long album, Verification verification) {
        if (verification.files().isEmpty()) {
            transaction.delete(Table.VERIFIED, album);
        } else {
            transaction.put(Table.VERIFIED, album, verification.toBytes());
        }
    }

    public void put(Departed album) {
        transaction.put(Table.DEPARTED, album.id(), album.toBytes());
    }

    public void remove(ArtistFolder artist) {
        transaction.delete(Table.ARTISTS, artist.id());
    }

    public void remove(Listing album) {
        for (Table table : ALBUM_TABLES) {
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
        List<Listing> albums = before.albums().stream()
                .filter(album -> album.disk() == disk.id())
                .toList();
        albums.forEach(this::remove);
        before.artists().stream().filter(artist -> artist.disk() == disk.id()).forEach(this::remove);
        transaction.delete(Table.DISKS, disk.id());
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
        for (Table table : ALBUM_TABLES) {
            transaction.compact(table, albums);
        }
    }

    @Override
    public void close() {
        transaction.close();
    }
}
