package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.EtreeName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.MediaFileName;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DatePatterns;
import musiclist.base.report.Monitor;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the albums among the paths of a listing. Each is read once, however many files and discs it has. */
record ListedFolders(String givenArtist, KnownArtists known) {
    /** An album and the path of its folder. */
    record Found(List<String> folder, String artist, NamedAlbum album) {}

    /** The folders whose subfolders are named after users and disks. */
    private static final Set<String> MOUNTS = Set.of("home", "users", "media", "mnt", "volumes");

    static LineReading read(PathListing listing, String artist, KnownArtists known, Monitor monitor) {
        ListedFolders folders = new ListedFolders(artist, known);
        Set<List<String>> parents = new HashSet<>();
        listing.items().forEach(item -> addParents(item.path(), parents));
        LineReading reading = new LineReading(listing.form());
        Set<List<String>> albums = new HashSet<>();
        List<PathListing.Item> rest = new ArrayList<>();
        for (PathListing.Item item : listing.items()) {
            monitor.stopIfCancelled();
            List<String> path = item.path();
            if (path.isEmpty() || parents.contains(path)) {
                continue;
            }
            boolean audio = LineWords.isAudioFile(path.get(path.size() - 1));
            Found found = folders.albumOf(path, audio);
            if (found == null) {
                rest.add(item);
            } else if (albums.add(found.folder())) {
                found.album().entries(item.line(), found.artist()).forEach(reading::add);
            }
        }
        folders.readUndated(rest, albums, reading);
        return reading;
    }

    /** A folder with neither a date nor audio is an album if it lies in an artist's folder. */
    private void readUndated(List<PathListing.Item> items, Set<List<String>> albums, LineReading reading) {
        Set<List<String>> besideAlbums =
                albums.stream().map(ListedFolders::parent).collect(Collectors.toSet());
        for (PathListing.Item item : items) {
            List<String> folder = withoutParts(item.path());
            String name = item.path().get(item.path().size() - 1);
            if (LineWords.isSideFile(name) || name.startsWith(".")) {
                reading.passOver(item.line(), "file");
            } else if (folder.size() > 1
                    && !isKnown(last(folder))
                    && !GroupNames.isGeneric(last(folder))
                    && isArtistFolder(parent(folder), besideAlbums)) {
                if (albums.add(folder)) {
                    Found found = undated(folder);
                    found.album().entries(item.line(), found.artist()).forEach(reading::add);
                }
            } else if (!albums.contains(folder)) {
                String mistyped = LineDays.mistyped(name);
                reading.reject(
                        item.line(),
                        mistyped == null ? "neither a date nor audio" : Texts.quoted(mistyped) + " is no date");
            }
        }
    }

    private boolean isArtistFolder(List<String> folder, Set<List<String>> withAlbums) {
        return isKnown(last(folder)) || (withAlbums.contains(folder) && mayBeArtist(folder, folder.size() - 1));
    }

    /** Returns the album that a path lies in, or null if nothing shows that it lies in one. */
    @Nullable
    Found albumOf(List<String> path, boolean audio) {
        String name = last(path);
        MediaFileName packed = MediaFileName.parse(name);
        List<String> folder =
                new ArrayList<>(audio || packed != null || LineWords.isSideFile(name) ? parent(path) : path);
        Found found = dated(folder, true);
        if (found == null && packed != null && !packed.isPartOfDvd()) {
            folder.add(packed.stem());
        }
        found = found != null ? found : dated(folder, false);
        EtreeName etree = audio ? EtreeName.parse(name) : null;
        if (found == null && etree != null) {
            folder.add(etree.prefix() + etree.date());
            found = dated(folder, true);
        }
        folder = withoutParts(folder);
        return found == null && (audio || packed != null) && !folder.isEmpty() ? undated(folder) : found;
    }

    /** Returns whether a folder is a disc or the artwork of the album above it. */
    static boolean isPartOfAlbum(String name) {
        return (DiscName.parse(name) != null && DiscName.startsWithMark(name))
                || GroupNames.isSideFolder(name)
                || LineWords.isFormat(name.toUpperCase(Locale.ROOT))
                || name.equalsIgnoreCase("VIDEO_TS");
    }

    /** Finds the innermost folder with a date. */
    private @Nullable Found dated(List<String> path, boolean onlyDays) {
        for (int at = path.size() - 1; at >= 0; at--) {
            NamedAlbum album = isPartOfAlbum(path.get(at)) ? null : new AlbumLine(known).read(nameAt(path, at));
            boolean disc = at > 0
                    && (DiscName.parse(path.get(at)) != null || DiscName.followsDate(path.get(at)))
                    && !DateFinder.daysIn(path.get(at - 1)).isEmpty();
            boolean innermost = at == withoutParts(path).size() - 1;
            if (album != null
                    && !disc
                    && (album.hasDay()
                            || (!onlyDays && innermost && !album.dates().isEmpty()))) {
                return found(path.subList(0, at + 1), album);
            }
        }
        return null;
    }

    /** In a folder "1977", the name "05-08 Old Mill" has a whole date. */
    private static String nameAt(List<String> path, int at) {
        String name = path.get(at);
        boolean inYear = at > 0
                && path.get(at - 1).matches(DatePatterns.RECENT_YEAR)
                && name.matches(DatePatterns.MONTH_AND_DAY + "(?:[ ,_].*)?");
        return inYear ? path.get(at - 1) + name.charAt(2) + name : name;
    }

    private Found undated(List<String> folder) {
        String name = last(folder);
        if (isKnown(name) && !isKnown(artistAbove(folder))) {
            return new Found(
                    folder,
                    ArtistName.parse(name).name(),
                    new NamedAlbum("", List.of(), "Loose tracks", Map.of(), List.of(), NamedAlbum.Form.RELEASE));
        }
        NamedAlbum album = new AlbumLine(known).read(name);
        return found(folder, album != null ? album : asScanned(name));
    }

    private static NamedAlbum asScanned(String folder) {
        AlbumName name = AlbumName.parse(folder, List.of());
        return new NamedAlbum(
                "",
                Stream.ofNullable(name.date()).toList(),
                name.title(),
                name.options(),
                List.of(),
                NamedAlbum.Form.RELEASE);
    }

    /** In a known artist's folder, "Name - Name" starts with an artist only if that is known or related. */
    private Found found(List<String> folder, NamedAlbum album) {
        String above = artistAbove(folder);
        String own = album.artist();
        if (!own.isEmpty() && known.has(above) && !known.has(own) && !NameKeys.related(own, above) && !album.hasDay()) {
            return new Found(List.copyOf(folder), above, asScanned(last(folder)));
        }
        return new Found(List.copyOf(folder), album.artistOr(above), album);
    }

    private String artistAbove(List<String> folder) {
        String nearest = "";
        for (int at = folder.size() - 2; at >= 0; at--) {
            String name = ArtistName.parse(folder.get(at)).name();
            if (known.has(name)) {
                return name;
            }
            nearest = nearest.isEmpty() && mayBeArtist(folder, at) ? name : nearest;
        }
        return givenArtist.isEmpty() ? nearest : givenArtist;
    }

    private static boolean mayBeArtist(List<String> path, int at) {
        String name = path.get(at);
        return !GroupNames.sortsAlbums(name)
                && !GroupNames.isDiskName(name)
                && !MOUNTS.contains(name.toLowerCase(Locale.ROOT))
                && !(at == 1 && MOUNTS.contains(path.get(0).toLowerCase(Locale.ROOT)));
    }

    private boolean isKnown(String folder) {
        return known.has(ArtistName.parse(folder).name());
    }

    private static List<String> withoutParts(List<String> path) {
        return !path.isEmpty() && isPartOfAlbum(last(path)) ? withoutParts(parent(path)) : path;
    }

    private static void addParents(List<String> path, Set<List<String>> parents) {
        if (!path.isEmpty() && parents.add(parent(path))) {
            addParents(parent(path), parents);
        }
    }

    private static List<String> parent(List<String> path) {
        return path.subList(0, path.size() - 1);
    }

    private static String last(List<String> path) {
        return path.get(path.size() - 1);
    }
}
