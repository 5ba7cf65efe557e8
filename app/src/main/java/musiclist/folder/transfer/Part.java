package musiclist.folder.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.base.files.FileTree;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/**
 * A folder or a file that a transfer renames or copies in one step.
 *
 * @param renames the new keys of files within it
 */
record Part(Path from, Path to, Map<String, String> renames) {
    /** Returns the whole folder as one part, or else a part for each file. */
    static List<Part> of(AlbumTransfer transfer) {
        Path source = transfer.source().path();
        List<String> only = transfer.source() instanceof TransferSource.Unpacked files ? files.only() : null;
        if (only == null) {
            return List.of(new Part(source, transfer.target(), transfer.renames()));
        }
        List<Part> parts = new ArrayList<>();
        for (String top : only) {
            try {
                for (String below :
                        FileTree.leaves(FileNames.resolve(source, top)).keySet()) {
                    String key = below.isEmpty() ? top : top + "/" + below;
                    parts.add(new Part(
                            FileNames.resolve(source, key),
                            FileNames.resolve(transfer.target(), transfer.newKey(key)),
                            Map.of()));
                }
            } catch (IOException e) {
                throw Failure.of("read " + FileNames.display(FileNames.resolve(source, top)), e);
            }
        }
        return parts;
    }

    boolean stays() {
        return FileNames.spelledAlike(from, to);
    }
}
