package musiclist.folder.checksums;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.base.text.FileNames;
import musiclist.catalog.Listing;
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

    /** Returns, by the key of each file that has any, their paths below the root. It answers once for an album. */
    public Map<String, List<String>> covering(Listing album, FoundAlbum found) {
        RootedFolder folder =
                RootedFolder.of(library.disk(album), album.location().folder());
        Claims claims = outer.claims(
                album,
                folder,
                found.audio().stream().map(FileEntry::key).collect(Collectors.toSet()),
                found.others().stream().map(FileEntry::key).sorted().toList());
        Map<String, List<String>> sheets = new HashMap<>();
        for (String key : claims.files()) {
            sheets.put(
                    key,
                    claims.about(key).stream()
                            .filter(claim -> claim.isOfWholeFile() && !claim.converted(key))
                            .map(claim -> FileNames.below(
                                    folder.root(), folder.resolve(claim.sheet()).normalize()))
                            .distinct()
                            .toList());
        }
        return sheets;
    }
}
