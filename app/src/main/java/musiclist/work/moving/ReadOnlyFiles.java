package musiclist.work.moving;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.base.files.Attributes;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.folder.destination.Placement;
import musiclist.folder.transfer.AlbumTransfer;

/** Finds the read-only file or folder that would stop an album's move half way. */
final class ReadOnlyFiles {
    private ReadOnlyFiles() {}

    /** Takes the album's old folder. */
    static void refuse(Path folder, Placement placement) {
        for (Path path : changed(folder, placement)) {
            try {
                Attributes.requireWritable(path);
            } catch (IOException e) {
                throw new Failure(FileNames.display(path) + " is read-only, and would have to change", e);
            }
        }
    }

    /** Returns the files that are rewritten and the folders whose entries change, by their old paths. */
    private static Set<Path> changed(Path folder, Placement placement) {
        Set<Path> paths = new LinkedHashSet<>();
        Map<Path, Path> oldPaths = new HashMap<>();
        placement.renames().forEach((old, key) -> {
            oldPaths.put(FileNames.resolve(placement.folder(), key), FileNames.resolve(folder, old));
            paths.add(requireNonNull(FileNames.resolve(folder, old).getParent()));
        });
        for (AlbumTransfer.Edit edit : placement.edits()) {
            Path file = edit.file().startsWith(placement.folder()) && edit.before() != null
                    ? oldPaths.getOrDefault(
                            edit.file(), folder.resolve(placement.folder().relativize(edit.file())))
                    : edit.file();
            paths.addAll(List.of(file, requireNonNull(file.getParent())));
        }
        if (!placement.folder().equals(folder)) {
            paths.add(placement.joins() == null ? requireNonNull(folder.getParent()) : folder);
            if (isRenamedIntoOtherFolder(folder, placement)) {
                paths.add(folder);
            }
        }
        return paths;
    }

    /** Unix renames a folder into another only if it may write in it. A copy needs no such right. */
    private static boolean isRenamedIntoOtherFolder(Path folder, Placement placement) {
        try {
            return !Files.isWritable(folder)
                    && !Objects.equals(folder.getParent(), placement.folder().getParent())
                    && Files.getFileStore(folder)
                            .equals(Files.getFileStore(placement.disk().root()));
        } catch (IOException e) {
            return false;
        }
    }
}
