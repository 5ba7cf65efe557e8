package musiclist.verify;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import musiclist.resolve.Location;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.FileEntry;
import musiclist.sheets.ChecksumKind;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds the checksum files that cover every byte of a file, and so stop matching when its tags change. */
public final class WholeFileSums {
    private final Claims claims;

    public WholeFileSums(Path folder, FoundAlbum album, @Nullable Charset legacy) {
        Path root = folder;
        String place = album.kind() == Location.Kind.FILE ? FileNames.parentOf(album.place()) : album.place();
        for (; !place.isEmpty(); place = FileNames.parentOf(place)) {
            root = Objects.requireNonNull(root.getParent());
        }
        claims = new Claims(
                new RootedFolder(root, folder, legacy),
                album.audio().stream().map(FileEntry::key).collect(Collectors.toSet()),
                album.others().stream().map(FileEntry::key).sorted().toList(),
                path -> false);
    }

    /** Takes and returns paths below the album. */
    public List<String> covering(String key) {
        return claims.about(key).stream()
                .filter(claim -> claim.kind() == ChecksumKind.MD5 && !claim.converted(key))
                .map(Claim::sheet)
                .distinct()
                .toList();
    }
}
