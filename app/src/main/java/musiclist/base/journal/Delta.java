package musiclist.base.journal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How to get an old file back from its new content: ranges that the two share, and the bytes that only the old had. */
record Delta(List<Piece> pieces) {
    /** For a file that did not exist. */
    static final Delta NOTHING = new Delta(List.of());

    private static final int PIECE_HEADER = 2 * Long.BYTES;
    private static final long STORED = -1;

    /** A range of the new file if it is shared, else of the old one. */
    record Piece(boolean shared, long from, long length) {}

    static Delta whole(Path old) throws IOException {
        return Files.exists(old) ? new Delta(List.of(new Piece(false, 0, Files.size(old)))) : NOTHING;
    }

    long encodedLength() {
        return pieces.stream()
                .mapToLong(piece -> PIECE_HEADER + (piece.shared ? 0 : piece.length))
                .sum();
    }

    void encode(Path old, DataOutputStream out) throws IOException {
        if (pieces.isEmpty()) {
            return;
        }
        try (FileWindow bytes = new FileWindow(old)) {
            for (Piece piece : pieces) {
                out.writeLong(piece.shared ? piece.from : STORED);
                out.writeLong(piece.length);
                if (!piece.shared) {
                    bytes.copy(piece.from, piece.length, out);
                }
            }
        }
    }

    /** Writes the old content, given the current file and a range of the journal that holds an encoded delta. */
    static void apply(FileWindow journal, long from, long length, Path current, OutputStream out) throws IOException {
        try (FileWindow shared = Files.exists(current) ? new FileWindow(current) : null) {
            for (long at = from; at < from + length; ) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                journal.copy(at, PIECE_HEADER, bytes);
                ByteBuffer header = ByteBuffer.wrap(bytes.toByteArray());
                long source = header.getLong();
                long count = header.getLong();
                at += PIECE_HEADER;
                if (source == STORED || shared == null) {
                    journal.copy(at, count, out);
                    at += count;
                } else {
                    shared.copy(source, count, out);
                }
            }
        }
    }
}
