package musiclist.folder.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.TradeMark;
import musiclist.base.journal.Moves;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** Writes the small files of a transfer. */
final class EditWriter {
    private EditWriter() {}

    /** Writes an album.ini with an NFT or HIDDEN before its folder moves, so that a kill cannot leave the album without the mark. */
    static void writeMarkFirst(AlbumTransfer transfer, Moves moves) {
        if (!transfer.removesSource() || !transfer.isWholeFolder()) {
            return;
        }
        Path source = transfer.source().path();
        for (AlbumTransfer.Edit edit : transfer.edits()) {
            String name = FileNames.nameOf(edit.file());
            if (transfer.target().equals(edit.file().getParent())
                    && IniNames.kindOf(name) == IniKind.ALBUM
                    && !TradeMark.in(new String(edit.content(), UTF_8)).isEmpty()) {
                try {
                    write(
                            new AlbumTransfer.Edit(
                                    source, FileNames.resolve(source, name), edit.before(), edit.content()),
                            moves);
                } catch (Failure e) {
                    // The old disk may be full. The file is then written in the new place, like the others.
                }
            }
        }
    }

    /** Throws a failure if the file is no longer the one that its new content was made from. */
    static void write(AlbumTransfer.Edit edit, Moves moves) {
        try {
            byte[] now =
                    edit.before() != null && Files.exists(edit.file()) ? Files.readAllBytes(edit.file()) : new byte[0];
            if (edit.before() != null && !Arrays.equals(now, edit.before()) && !Arrays.equals(now, edit.content())) {
                throw new IOException("another program has changed it since the move was planned");
            }
        } catch (IOException e) {
            throw Failure.of("write " + FileNames.display(edit.file()), e);
        }
        moves.makeFolders(requireNonNull(edit.file().getParent()));
        moves.write(edit.root(), edit.file(), edit.content());
    }
}
