package musiclist.work.moving;

import java.nio.file.Path;
import musiclist.album.resolve.Layers;
import musiclist.base.files.FileTree;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.Volume;
import musiclist.folder.destination.Placement;

/** Refuses to move symbolic links that would stop working. */
final class AlbumLinks {
    private AlbumLinks() {}

    static void requireHarmless(Path folder, Layers layers, Placement placement) {
        if (!RealPaths.of(folder).equals(folder)) {
            throw new Failure("it lies behind a link, at " + FileNames.display(RealPaths.of(folder))
                    + "; move it by hand, and scan");
        }
        for (String key : layers.keys()) {
            Path file = FileNames.resolve(folder, key);
            if (!RealPaths.of(file).equals(file)
                    && !(FileTree.leadsWithin(folder, file) && keepsLinks(folder, placement))) {
                throw new Failure("its file " + Texts.quoted(FileNames.display(key))
                        + " is a link or lies behind one, which may stop working");
            }
        }
    }

    /** The folder must move as it is, and not to a disk such as exFAT, which has no links. */
    private static boolean keepsLinks(Path folder, Placement placement) {
        Path root = placement.disk().root();
        return placement.joins() == null
                && placement.renames().isEmpty()
                && (folder.startsWith(root) || Volume.of(root).keepsChangeTimes());
    }
}
