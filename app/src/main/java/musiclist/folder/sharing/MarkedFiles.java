package musiclist.folder.sharing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniMarks;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.TradeMark;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.TextFile;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.base.files.RealPaths;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Finds the files within one album that a mark withholds. No mark within an album can be lifted further down. */
final class MarkedFiles {
    private static final Pattern CUE_TEXT = Pattern.compile("\\s*(?:TITLE|PERFORMER)\\s");

    private final FolderMarks folderMarks;
    private final LocalDate today;
    private final Layers layers;
    private final Disk disk;
    private final Path folder;

    /** Where the album's folder really is; null if its disk is offline. */
    private final @Nullable Path realFolder;

    MarkedFiles(Library library, CatalogAlbum album, FolderMarks folderMarks, LocalDate today) {
        this.folderMarks = folderMarks;
        this.today = today;
        layers = library.catalog().layers(album);
        disk = library.disk(album);
        folder = library.folder(album);
        realFolder = library.online(album) ? RealPaths.of(folder) : null;
    }

    /** Returns the keys of the marked files. The name of an album that is one archive has been checked already. */
    Set<String> keys() {
        boolean byName = layers.filing().location().kind() != Location.Kind.FILE;
        Set<String> marked = new HashSet<>();
        layers.keys().stream()
                .filter(key -> (byName && isMarkedPath(key)) || linksToWithheld(key))
                .forEach(marked::add);
        if (hasMarkedSheet()) {
            for (Track track : AlbumResolver.resolve(layers).tracks()) {
                if (track.start() != null && track.key() != null && isMarkedTitle(track.title(), today)) {
                    marked.add(track.key());
                }
            }
        }
        return marked.isEmpty() ? Set.of() : marked;
    }

    /** Returns whether the album's folder is a link into one that is withheld, or a disc's folder has a marked ini. */
    boolean withholdAll() {
        if (realFolder == null) {
            return false;
        }
        return (!realFolder.equals(folder)
                        && folderMarks.ofAlbumFolder(disk, realFolder).withholds())
                || MarksInForce.OPEN.withInis(innerInis(), false, today).withholds();
    }

    private static boolean isMarked(String text, LocalDate today) {
        return MarksInForce.OPEN.withName(text, today).withholds();
    }

    /** Takes a line of a cue sheet, a checksum file or a playlist. */
    static boolean isMarkedLine(String line, LocalDate today) {
        return CUE_TEXT.matcher(line).lookingAt() ? isMarkedTitle(line, today) : isMarked(line, today);
    }

    /** CD-Text is often all in capitals. In such a title, HIDDEN is an ordinary word and no mark. */
    private static boolean isMarkedTitle(String title, LocalDate today) {
        boolean capitals = title.codePoints().noneMatch(Character::isLowerCase);
        return isMarked(capitals ? title.replace(TradeMark.HIDDEN, "hidden") : title, today);
    }

    private List<IniMarks> innerInis() {
        List<IniMarks> inis = new ArrayList<>(0);
        for (String key : layers.sideFiles()) {
            IniKind kind = key.contains("/") ? IniNames.kindOf(key) : null;
            if (kind != null) {
                inis.add(FolderInis.readFile(FileNames.resolve(folder, key), kind, disk));
            }
        }
        return inis;
    }

    private boolean isMarkedPath(String key) {
        return Stream.of(key.split("/", -1)).anyMatch(name -> isMarked(name, today));
    }

    /** One track of an image cannot be left out, so a marked title in its cue sheet withholds the image. */
    private boolean hasMarkedSheet() {
        Stream<String> embedded = layers.audio().stream()
                .flatMap(file -> file.tags().stream())
                .filter(tag -> tag.name().equals("CUESHEET"))
                .map(Tag::value);
        return Stream.concat(layers.sheets().stream().map(TextFile::text), embedded)
                .flatMap(String::lines)
                .anyMatch(line -> isMarkedLine(line, today));
    }

    private boolean linksToWithheld(String key) {
        Path file = FileNames.resolve(folder, key);
        if (realFolder == null || (!key.contains("/") && !Files.isSymbolicLink(file))) {
            return false;
        }
        Path real = RealPaths.of(file);
        Path parent = real.getParent();
        if (parent == null || real.equals(FileNames.resolve(realFolder, key))) {
            return false;
        }
        String name = FileNames.nameOf(real);
        return IniNames.isIniOrCopy(name)
                || isMarked(name, today)
                || folderMarks.ofAlbumFolder(disk, parent).withholds();
    }
}
