package musiclist.folder.checksums;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.RootedFolder;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.FileEntry;
import musiclist.search.Library;

/** Finds the checksum files that cover every byte of a file, and so stop matching when its tags change. */
public final class WholeFileSums {
    private final Library library;
    private final OuterFolders outer;

    public WholeFileSums(Library library) {
        this.library = library;
        outer = new OuterFolders(library);
    }

    /** Returns, by the key of each file that has any, their paths below the root. Call it once for each album. */
    public Map<String, List<String>> covering(CatalogAlbum album, FoundAlbum found) {
        RootedFolder folder =
                RootedFolder.of(library.disk(album), album.location().folder());
        AlbumChecksums checksums = outer.checksums(
                album,
                folder,
                found.audio().stream().map(FileEntry::key).collect(Collectors.toSet()),
                found.others().stream().map(FileEntry::key).sorted().toList());
        Map<String, List<String>> sheets = new HashMap<>();
        for (String key : checksums.files()) {
            sheets.put(
                    key,
                    checksums.about(key).stream()
                            .filter(expected -> expected.isOfWholeFile() && !expected.converted(key))
                            .map(expected -> FileNames.below(
                                    folder.root(),
                                    folder.resolve(expected.sheet()).normalize()))
                            .distinct()
                            .toList());
        }
        return sheets;
    }
}
