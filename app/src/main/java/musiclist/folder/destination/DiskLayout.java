package musiclist.folder.destination;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.Layout;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import org.jspecify.annotations.Nullable;

/** How one disk sorts its artists and their albums, as its albums show it or as the user has stated it. */
final class DiskLayout {
    /** Stands at a level that a stated layout demands, where nothing says what belongs there. */
    private static final String OTHER = "Other";

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private final @Nullable Layout stated;
    private final List<CatalogAlbum> albums;
    private final List<ArtistFolder> artists;

    DiskLayout(Disk disk, Snapshot catalog) {
        stated = disk.layout() == null ? null : Layout.parse(disk.layout());
        albums = catalog.albums().stream()
                .filter(album -> album.disk() == disk.id())
                .toList();
        artists = catalog.artists().stream()
                .filter(artist -> artist.disk() == disk.id())
                .toList();
    }

    List<ArtistFolder> artists() {
        return artists;
    }

    long albumsIn(ArtistFolder artist) {
        return albums.stream().filter(artist::holds).count();
    }

    /** Returns whether the stated layout has no folders for artists. */
    boolean forbidsArtistFolders() {
        return stated != null && stated.artistDepth() == 0;
    }

    /** Returns whether most albums lie in no artist's folder. */
    boolean isMostlyFlat() {
        return stated == null
                && albums.stream()
                                        .filter(album -> !album.hasArtistFolder()
                                                && !album.location().isLoose())
                                        .count()
                                * 2
                        > albums.size();
    }

    /** Returns the folder for an album that gets no artist's folder. */
    String flatFolder(@Nullable String date) {
        List<String> parents = albums.stream()
                .filter(album -> !album.hasArtistFolder())
                .map(album -> FileNames.parentOf(album.place()))
                .toList();
        String period = period(parents, date);
        return padded(period != null ? period : common(parents), stated == null ? 0 : stated.albumDepth() - 1);
    }

    /** Returns the folder that a new artist's folder goes into. Takes the one that it lies in on another disk. */
    String parentOfArtist(String name, String elsewhere) {
        List<String> parents = artists.stream()
                .map(artist -> FileNames.parentOf(artist.place()))
                .toList();
        List<String> indexes = artists.stream()
                .filter(artist -> GroupNames.indexes(
                        FileNames.lastName(FileNames.parentOf(artist.place())), FileNames.lastName(artist.place())))
                .map(artist -> FileNames.parentOf(artist.place()))
                .distinct()
                .toList();
        long indexed = parents.stream().filter(indexes::contains).count();
        String parent = indexed * 2 > parents.size()
                ? index(indexes, name)
                : !elsewhere.isEmpty() && parents.contains(elsewhere) ? elsewhere : common(parents);
        return padded(parent, stated == null ? 0 : stated.artistDepth() - 1);
    }

    private static String index(List<String> indexes, String name) {
        String key = NameKeys.of(name);
        String initial = !key.isEmpty() && Character.isLetter(key.charAt(0)) ? key.substring(0, 1) : "0-9";
        boolean small = indexes.stream()
                .map(FileNames::lastName)
                .allMatch(index ->
                        index.equals(index.toLowerCase(Locale.ROOT)) && !index.equals(index.toUpperCase(Locale.ROOT)));
        return indexes.stream()
                .filter(index -> GroupNames.indexes(FileNames.lastName(index), key))
                .findFirst()
                .orElse(FileNames.folderOf(indexes.get(0)) + (small ? initial : initial.toUpperCase(Locale.ROOT)));
    }

    /**
     * Returns the folders between an artist's folder and an album.
     *
     * @param own those that the album lies in now. Its folder for a year gives way to how the artist is sorted here.
     */
    String belowArtist(String artistFolder, List<String> own, @Nullable String date) {
        List<String> parents = albums.stream()
                .filter(album -> artistFolder.equals(album.location().artistFolder())
                        && !album.location().isLoose())
                .map(album -> FileNames.parentOf(album.key()))
                .toList();
        List<String> kept = own.stream()
                .filter(name -> parents.isEmpty() || !GroupNames.isPeriod(name))
                .toList();
        String below = String.join("/", kept);
        String period = period(parents, date);
        if (period != null && (below.isEmpty() || !parents.contains(below))) {
            below = (period + "/").startsWith(below + "/") ? period : FileNames.join(period, below);
        }
        return padded(below, stated == null ? 0 : stated.albumDepth() - stated.artistDepth() - 1);
    }

    /** Returns the folder for a date if most of these folders are years or decades, and else null. */
    private static @Nullable String period(List<String> parents, @Nullable String date) {
        List<String> periods = parents.stream()
                .filter(parent -> GroupNames.isPeriod(FileNames.lastName(parent)))
                .toList();
        String iso = date == null ? null : Dates.iso(date);
        if (periods.size() * 2 <= parents.size()
                || iso == null
                || !YEAR.matcher(iso).lookingAt()) {
            return null;
        }
        String year = iso.substring(0, 4);
        String last = periods.get(periods.size() - 1);
        return periods.stream()
                .filter(period -> covers(FileNames.lastName(period), year))
                .min(Comparator.comparingInt(
                        period -> FileNames.lastName(period).length()))
                .orElse(newPeriod(last, year));
    }

    /** Names a folder like another of the same disk: "1970s/1977" gives "1980s/1981". */
    private static String newPeriod(String other, String year) {
        return Stream.of(other.split("/", -1))
                .map(name -> !GroupNames.isPeriod(name)
                        ? name
                        : name.matches("\\d{3}0'?s") ? year.substring(0, 3) + name.substring(3) : year)
                .collect(Collectors.joining("/"));
    }

    private static boolean covers(String period, String year) {
        List<String> years =
                YEAR.matcher(period).results().map(MatchResult::group).toList();
        if (years.isEmpty()) {
            return period.startsWith(year.charAt(2) + "0") || period.startsWith(year.substring(0, 3));
        }
        String last = years.get(years.size() - 1);
        return years.get(0).compareTo(year) <= 0
                && year.compareTo(period.endsWith("s") ? last.substring(0, 3) + "9" : last) <= 0;
    }

    /** Returns the library's folder, such as "Music", if all lie in it. A folder such as "Jazz" may not suit a newcomer. */
    private static String common(List<String> parents) {
        return parents.stream().distinct().count() == 1 && GroupNames.isLibrary(FileNames.lastName(parents.get(0)))
                ? parents.get(0)
                : "";
    }

    private static String padded(String path, int levels) {
        String padded = path;
        for (int level = path.isEmpty() ? 0 : path.split("/", -1).length; level < levels; level++) {
            padded = FileNames.join(padded, OTHER);
        }
        return padded;
    }
}
