package musiclist.work.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import org.jspecify.annotations.Nullable;

/**
 * One show or unusable download, and what becomes of it.
 *
 * @param from its raw path. That of a folder in an archive starts with the archive's.
 * @param path the raw path of the place that it goes to or that is taken, or of the copy that is already there
 * @param detail why it has this status
 * @param notes what else the user should know
 * @param show null if the download could not be looked into
 * @param transfer not null if it is to be imported
 */
public record Arrival(
        String from,
        ImportStatus status,
        @Nullable String path,
        String detail,
        List<String> notes,
        @Nullable ExaminedShow show,
        @Nullable AlbumTransfer transfer) {
    static Arrival unread(Path from, ImportStatus status, String detail) {
        return new Arrival(FileNames.rawOf(from), status, null, detail, List.of(), null, null);
    }

    static Arrival left(String from, ExaminedShow show, ImportStatus status, @Nullable String path, String detail) {
        return new Arrival(from, status, path, detail, List.of(), show, null);
    }

    /** Returns it as one that is left out, since its transfer cannot be made. */
    public Arrival refused(String reason) {
        return new Arrival(from, ImportStatus.UNKNOWN, null, reason, List.of(), show, null);
    }

    /** Returns it with notes in front of its own. */
    Arrival noting(List<String> first) {
        return new Arrival(
                from,
                status,
                path,
                detail,
                Stream.concat(first.stream(), notes.stream()).toList(),
                show,
                transfer);
    }

    public boolean isMoved() {
        return transfer != null && transfer.source() instanceof TransferSource.Unpacked files && files.remove();
    }

    public boolean isInArchive() {
        return transfer != null && transfer.source() instanceof TransferSource.Packed;
    }
}
