package musiclist.folder.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.base.archive.Archive;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Snapshot;
import musiclist.folder.CurrentFolder;
import musiclist.scan.OutsideScan;
import musiclist.scan.layout.FoundAlbum;
import musiclist.search.Library;

/** What a path outside the catalog holds, in a catalog of its own that is removed when this is closed. */
public final class OutsideFolder implements AutoCloseable {
    private final Path path;
    private final OutsideScan scan;
    private final Catalog catalog;
    private final List<String> skipped;
    private final ScratchFolder scratch;
    private Library library;

    OutsideFolder(Path path, OutsideScan scan, Catalog catalog, List<String> skipped, ScratchFolder scratch) {
        this.path = path;
        this.scan = scan;
        this.catalog = catalog;
        this.skipped = skipped;
        this.scratch = scratch;
        library = new Library(catalog.read());
    }

    /** Returns the real path of the folder, file or archive that was opened. */
    public Path path() {
        return path;
    }

    /** Returns the folder that the albums' places start from. For an archive it is a temporary one. */
    public Path root() {
        return scan.folder();
    }

    public boolean isArchive() {
        return scan.unpacked();
    }

    /** Returns whether audio files were opened, and not their folder. Their album then has no other audio. */
    public boolean isFiles() {
        return !scan.only().isEmpty() && !Files.isDirectory(path);
    }

    public boolean isOneFile() {
        return isFiles() && scan.only().size() == 1;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Returns its catalog as it is now, with the results of any verify. */
    public Library library() {
        Snapshot now = catalog.read();
        if (now != library.catalog()) {
            library = new Library(now);
        }
        return library;
    }

    /** Returns the albums that have audio files, in the order of their paths. */
    public List<CatalogAlbum> albums() {
        return library.catalog().albums().stream()
                .filter(album -> !album.summary().packed()
                        && !library.catalog().layers(album).audio().isEmpty())
                .sorted(Comparator.comparing(CatalogAlbum::place, NaturalOrder::compare))
                .toList();
    }

    /**
     * Returns the archives in a folder that are no side files of an album. Each can be opened by itself. An archive in an
     * archive is not among them.
     */
    public List<Path> archives() {
        return archivesOf(album -> album.summary().packed() || album.location().isLoose());
    }

    /** Returns the archives that are side files of an album in a folder. */
    public List<Path> sideArchives() {
        return archivesOf(album -> !album.summary().packed()
                && !album.location().isLoose()
                && library.catalog().layers(album).sideFiles().stream()
                        .anyMatch(key -> Archive.isArchive(FileNames.resolve(library.folder(album), key))));
    }

    private List<Path> archivesOf(Predicate<CatalogAlbum> wanted) {
        CurrentFolder.Lister lister = new CurrentFolder.Lister(library, Monitor.SILENT);
        List<Path> archives = new ArrayList<>();
        for (CatalogAlbum album : isArchive() || isFiles()
                ? List.<CatalogAlbum>of()
                : library.catalog().albums()) {
            FoundAlbum found = wanted.test(album) ? lister.list(album).found() : null;
            if (found != null) {
                found.others().forEach(file -> archives.add(FileNames.resolve(library.folder(album), file.key())));
            }
        }
        return archives.stream()
                .distinct()
                .filter(Archive::isArchive)
                .sorted(Comparator.comparing(FileNames::rawOf, NaturalOrder::compare))
                .toList();
    }

    /** Returns whether nothing names the album's artist, not even an etree prefix that is known. */
    public boolean artistUnknown(CatalogAlbum album) {
        LayeredValue<String> artist = library.resolve(album).artist();
        return artist.layer() == Layer.DEFAULT || NameKeys.same(artist.value(), ArtistName.UNKNOWN);
    }

    /** Returns the raw path by which messages and JSON name an album. */
    public String shownPath(CatalogAlbum album) {
        return isOneFile() ? FileNames.rawOf(path) : shown(library.path(album));
    }

    /** Returns the short name of a place in it for a heading, which starts with the name of what was opened. */
    public String label(String place) {
        return isOneFile() ? FileNames.nameOf(path) : FileNames.join(FileNames.nameOf(path), place);
    }

    public String label(CatalogAlbum album) {
        return label(album.place()) + (album.location().isLoose() && !isOneFile() ? " (loose tracks)" : "");
    }

    /** Puts the archive's path in the place of the temporary folder's, in a raw path or a message. */
    public String shown(String text) {
        return isArchive()
                ? text.replace(FileNames.rawOf(root()), FileNames.rawOf(path))
                        .replace(FileNames.display(root()), FileNames.display(path))
                : text;
    }

    /** Returns what could not be read and belongs to no album, such as a folder that cannot be listed. */
    public List<String> problems() {
        return library.catalog().disks().stream()
                .flatMap(disk -> disk.problems().stream())
                .map(problem -> shown(problem.describe()))
                .toList();
    }

    /** Returns the shown paths of the folders with audio that a scan passes over for their names, such as _new. */
    public List<String> skipped() {
        return skipped.stream().map(this::shown).toList();
    }

    @Override
    public void close() {
        scratch.close();
    }
}
