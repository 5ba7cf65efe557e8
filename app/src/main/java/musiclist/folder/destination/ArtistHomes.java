package musiclist.folder.destination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.api.Artist;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Fold;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Finds an artist's folder on one disk, however it is spelled, or names a new one. */
final class ArtistHomes {
    private final Library target;
    private final Disk disk;
    private final DiskLayout layout;
    private final AcceptedNames accepted;

    /** The folders that earlier albums of the same command get, with their artists. */
    private final Map<ArtistHome, Artist> planned = new LinkedHashMap<>();

    ArtistHomes(Library target, Disk disk, DiskLayout layout, AcceptedNames accepted) {
        this.target = target;
        this.disk = disk;
        this.layout = layout;
        this.accepted = accepted;
    }

    /** Returns null if the artist has no folder on the disk. Throws a failure if two artists could be meant. */
    @Nullable
    ArtistHome existing(Artist artist) {
        List<ArtistFolder> found = matching(layout.artists(), artist);
        return found.stream()
                .max(Comparator.comparing(
                                (ArtistFolder folder) -> folder.artist().key().equals(artist.key()))
                        .thenComparing(
                                folder -> ArtistName.parse(folder.artist().key())
                                        .options()
                                        .isEmpty())
                        .thenComparingLong(layout::albumsIn))
                .map(folder -> new ArtistHome(
                        folder.place(), folder.artist().name(), folder.artist().country(), List.of()))
                .orElseGet(() -> planned.entrySet().stream()
                        .filter(home -> isSame(home.getValue(), artist))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(null));
    }

    private List<ArtistFolder> matching(List<ArtistFolder> folders, Artist artist) {
        List<ArtistFolder> found = folders.stream()
                .filter(folder -> folder.artist().key().equals(artist.key())
                        || isSame(folder.artist(), artist)
                        || isSame(target.artists().get(folder.artist().key()), artist))
                .toList();
        List<ArtistFolder> exact = found.stream()
                .filter(folder -> folder.artist().key().equals(artist.key()))
                .toList();
        if (found.stream()
                        .map(folder -> folder.artist().country())
                        .filter(Objects::nonNull)
                        .map(Fold::fold)
                        .distinct()
                        .count()
                < 2) {
            return found;
        }
        if (exact.isEmpty()) {
            throw new Failure("its artist may be "
                    + found.stream()
                            .map(folder -> Texts.quoted(
                                    FileNames.display(folder.artist().key())))
                            .distinct()
                            .collect(Collectors.joining(" or ")));
        }
        return exact;
    }

    /** Two artists of one name are different if both have a country and the countries differ. */
    private static boolean isSame(Artist known, Artist wanted) {
        boolean named = NameKeys.same(known.name(), wanted.name())
                || NameKeys.same(
                        ArtistName.parse(FileNames.display(known.key())).name(), wanted.name());
        return named
                && (known.country() == null
                        || wanted.country() == null
                        || Fold.fold(known.country()).equals(Fold.fold(wanted.country())));
    }

    /** Names a new folder as the artist's is named on another disk. Takes the folder that the album lies in, if any. */
    ArtistHome create(Artist artist, @Nullable ArtistFolder own) {
        if (layout.artists().stream().anyMatch(folder -> folder.place().isEmpty())) {
            throw new Failure("the disk " + Texts.quoted(disk.name()) + " is the folder of one other artist");
        }
        ArtistFolder model = own != null && target.catalog().artists().contains(own)
                ? own
                : matching(target.catalog().artists(), artist).stream()
                        .filter(folder -> ArtistName.parse(folder.artist().key())
                                .options()
                                .isEmpty())
                        .findFirst()
                        .orElse(own);
        String name = model != null ? accepted.of(model.artist().key()) : nameFor(artist);
        String parent = layout.parentOfArtist(name, model == null ? "" : FileNames.parentOf(model.place()));
        String place = FileNames.join(parent, name);
        requireFree(place);
        Artist wanted = model == null ? artist : model.artist();
        ArtistHome home = new ArtistHome(
                place,
                wanted.name(),
                wanted.country(),
                iniChanges(name, wanted, wanted.equals(own == null ? null : own.artist())));
        planned.put(home, wanted);
        return home;
    }

    private static String nameFor(Artist artist) {
        String name = SafeNames.withoutSkippedStart(artist.name());
        return SafeNames.of(artist.country() == null ? name : name + " [" + artist.country() + "]");
    }

    /** An empty folder of that name may be used, but not one that the scan took for an album or for another artist. */
    private void requireFree(String place) {
        String identity = FileNames.identity(place);
        boolean taken = Stream.concat(
                        layout.artists().stream().map(ArtistFolder::place),
                        target.catalog().albums().stream()
                                .filter(album -> album.disk() == disk.id())
                                .map(CatalogAlbum::place))
                .anyMatch(other -> FileNames.identity(other).equals(identity));
        if (taken) {
            throw new Failure("its artist needs the folder " + FileNames.displayPath(disk.pathOf(place))
                    + ", which belongs to an album or to another artist");
        }
    }

    /** An artist.ini also proves that a name such as "Live" or "1975" is an artist's. */
    private static List<IniChange> iniChanges(String folder, Artist artist, boolean withNotes) {
        ArtistName named = ArtistName.parse(FileNames.display(folder));
        List<IniChange> changes = new ArrayList<>();
        boolean doubtful = GroupNames.isGeneric(named.name())
                || named.name().length() < 2
                || named.name().contains(" - ")
                || AlbumName.parse(named.name(), List.of()).date() != null
                || DiscName.parse(named.name()) != null;
        if (!named.name().equals(artist.name()) || (doubtful && !artist.name().equals(ArtistName.VARIOUS))) {
            add(changes, IniKey.ARTIST_NAME, artist.name());
        }
        add(
                changes,
                IniKey.ARTIST_COUNTRY,
                Objects.equals(named.country(), artist.country()) ? null : artist.country());
        if (withNotes) {
            add(changes, IniKey.ARTIST_KEY, artist.altKey());
            add(changes, IniKey.ARTIST_SORT, artist.sortName());
            artist.notes().forEach(note -> add(changes, IniKey.ARTIST_NOTES, note));
            artist.seeAlso().forEach(other -> add(changes, IniKey.ARTIST_SEE_ALSO, other));
        }
        return changes;
    }

    private static void add(List<IniChange> changes, IniKey key, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            changes.add(IniChange.set(key.spelling() + "=" + Texts.clean(FileNames.display(value))));
        }
    }
}
