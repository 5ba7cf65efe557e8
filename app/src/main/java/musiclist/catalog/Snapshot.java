package musiclist.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.TextFile;
import musiclist.catalog.store.BackupFile;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Table;
import musiclist.catalog.store.Tables;
import org.jspecify.annotations.Nullable;

/** The catalog at one moment. Each table is read when it is first needed. */
public final class Snapshot {
    private final Tables tables;
    private @Nullable Map<Long, Disk> disks;
    private @Nullable List<ArtistFolder> artists;
    private @Nullable List<Listing> albums;
    private @Nullable Map<Long, Words> words;
    private @Nullable Map<Long, Verification.Standing> standings;

    Snapshot(Tables tables) {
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
            artists = List.copyOf(tables.all(Table.ARTISTS, ArtistFolder::read).values());
        }
        return artists;
    }

    public synchronized List<Listing> albums() {
        if (albums == null) {
            albums = List.copyOf(tables.all(Table.LISTINGS, Listing::read).values());
        }
        return albums;
    }

    public @Nullable Listing album(long id) {
        byte[] record = tables.get(Table.LISTINGS, id);
        return record == null ? null : Listing.read(id, new Decoder(record));
    }

    public Layers layers(Listing album) {
        return LayersEncoding.read(new Decoder(requireNonNull(tables.get(Table.LAYERS, album.id()))));
    }

    public synchronized Words words(Listing album) {
        if (words == null) {
            words = tables.all(Table.WORDS, (id, in) -> Words.read(in));
        }
        return requireNonNull(words.get(album.id()));
    }

    /** Returns the whole text of an album's info files. */
    public List<TextFile> infoFiles(Listing album) {
        byte[] record = tables.get(Table.INFO, album.id());
        return record == null ? List.of() : new Decoder(record).list(LayersEncoding::readText);
    }

    /** Returns null for an album that has no result of verify. */
    public @Nullable Verification verification(Listing album) {
        byte[] record = tables.get(Table.VERIFIED, album.id());
        return record == null ? null : Verification.read(new Decoder(record));
    }

    public synchronized Verification.Standing standing(Listing album) {
        if (standings == null) {
            standings = tables.all(Table.VERIFIED, (id, in) -> Verification.Standing.read(in));
        }
        Verification.Standing standing = standings.get(album.id());
        return standing != null
                ? standing
                : new Verification.Standing(album.summary().hasAudio() ? List.of(Verification.NEVER) : List.of(), 0);
    }

    public Collection<Departed> departed() {
        return tables.all(Table.DEPARTED, Departed::read).values();
    }

    /** Finds any damage now, and not half-way through the work. */
    public void checkAll() {
        tables.checkAll();
    }

    public void writeTo(BackupFile backup) {
        backup.write(tables);
    }

    private synchronized Map<Long, Disk> disksById() {
        if (disks == null) {
            disks = tables.all(Table.DISKS, Disk::read);
        }
        return disks;
    }
}
