package musiclist.torrent;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks files against the pieces of a v1 torrent, and works out which files a bad piece blames. */
final class PieceCheck {
    /** A file with content, and the first and last piece that hold some of it. */
    private record Span(CheckedFile file, int first, int last) {}

    private final Torrent torrent;
    private final BitSet proven = new BitSet();
    private final BitSet bad = new BitSet();
    private final List<Span> spans = new ArrayList<>();

    /** The files in each piece in which one starts or ends. Any other piece holds one file. */
    private final Map<Integer, Set<CheckedFile>> atEdges = new HashMap<>();

    PieceCheck(Torrent torrent) {
        this.torrent = torrent;
    }

    /** Decides the status of each file. */
    void check(List<CheckedFile> files, ContentReader reader) {
        PieceHasher hasher = new PieceHasher(
                torrent.pieceLength(),
                (hash, index) ->
                        (torrent.pieces().startsWith(hash, index * Hashes.V1_BYTES) ? proven : bad).set(index));
        long start = 0;
        for (CheckedFile file : files) {
            long end = start + file.entry.length();
            if (file.entry.isPadding()) {
                hasher.pad(end - start);
            } else {
                file.read(reader, true, hasher::add);
                hasher.skipTo(end);
                place(file, start, end);
            }
            start = end;
        }
        hasher.finish();
        // A file that is damaged for certain explains the bad pieces that it shares, so those are found first.
        spans.stream().filter(span -> span.file().isUndecided()).forEach(this::judgeOwnPieces);
        spans.stream().filter(span -> span.file().isUndecided()).forEach(this::judgeSharedPieces);
    }

    private void place(CheckedFile file, long start, long end) {
        if (end > start) {
            Span span =
                    new Span(file, (int) (start / torrent.pieceLength()), (int) ((end - 1) / torrent.pieceLength()));
            spans.add(span);
            edges(span)
                    .forEach(piece -> atEdges.computeIfAbsent(piece, same -> new LinkedHashSet<>())
                            .add(file));
        } else if (file.isUndecided()) {
            file.decide(FileStatus.OK, "");
        }
    }

    private void judgeOwnPieces(Span span) {
        if (proven.nextClearBit(span.first()) > span.last()) {
            span.file().decide(FileStatus.OK, "");
            return;
        }
        long own = IntStream.rangeClosed(span.first(), span.last())
                .filter(piece -> bad.get(piece) && filesIn(piece).size() <= 1)
                .count();
        if (own > 0) {
            span.file()
                    .decide(
                            FileStatus.CORRUPT,
                            Phrases.count(own, "bad piece") + " of " + (span.last() - span.first() + 1));
        }
    }

    private void judgeSharedPieces(Span span) {
        CheckedFile file = span.file();
        for (int piece : edges(span)) {
            if (proven.get(piece)) {
                continue;
            }
            Optional<CheckedFile> cause =
                    filesIn(piece).stream().filter(PieceCheck::explainsBadPiece).findFirst();
            if (cause.isEmpty() && bad.get(piece)) {
                file.decide(
                        FileStatus.SUSPECT,
                        "shares a bad piece with " + others(piece, file) + "; "
                                + (filesIn(piece).size() > 2 ? "any" : "either") + " may be damaged");
                return;
            }
            cause.ifPresent(other -> file.decide(
                    FileStatus.UNCHECKED, "shares a piece with " + other.key + " (" + other.status().label + ")"));
        }
    }

    private static boolean explainsBadPiece(CheckedFile file) {
        return switch (file.status()) {
            case MISSING, WRONG_SIZE, CORRUPT, UNREADABLE, OUTSIDE -> true;
            default -> false;
        };
    }

    private String others(int piece, CheckedFile file) {
        Set<CheckedFile> files = filesIn(piece);
        String first =
                files.stream().filter(other -> !other.equals(file)).findFirst().orElse(file).key;
        return files.size() > 2 ? first + " and " + (files.size() - 2) + " more" : first;
    }

    private Set<CheckedFile> filesIn(int piece) {
        return atEdges.getOrDefault(piece, Set.of());
    }

    private static List<Integer> edges(Span span) {
        return List.of(span.first(), span.last());
    }
}
