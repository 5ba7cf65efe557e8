package musiclist.folder.renaming;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.album.resolve.Layers;
import musiclist.base.text.FileNames;

/** Finds the files that depend on an album's names or bytes, and that ml cannot rewrite. */
public final class OutdatedFiles {
    private static final Set<String> OTHER_PLAYLISTS = Set.of("xspf", "wpl", "asx", "fpl");

    private OutdatedFiles() {}

    /**
     * Returns a warning for each.
     *
     * @param folder the album's old folder
     * @param filesChange whether a file is renamed or rewritten
     * @param nameChanges whether the folder gets another name
     */
    public static List<String> warnings(Layers album, Path folder, boolean filesChange, boolean nameChanges) {
        List<String> keys = new ArrayList<>(album.sideFiles());
        String beside = FileNames.rawOf(folder) + ".torrent";
        if (Files.isRegularFile(FileNames.pathOf(beside))) {
            keys.add("../" + FileNames.lastName(beside));
        }
        List<String> warnings = new ArrayList<>();
        for (String key : keys) {
            String extension = FileNames.extension(key);
            if (extension.equals("torrent") && (filesChange || nameChanges)) {
                warnings.add("the torrent " + FileNames.display(key)
                        + " will no longer match the album, so it cannot be seeded from there");
            } else if (filesChange && (extension.equals("par2") || OTHER_PLAYLISTS.contains(extension))) {
                warnings.add(FileNames.display(key) + " is not rewritten, and will no longer match the album");
            }
        }
        return warnings;
    }
}
