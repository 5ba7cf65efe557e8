package musiclist.audio.mp4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.FileRefusedException;

/** The body of an MP4 file's moov box, which holds the tags and the positions of the audio. */
record MovieBox(Bytes body) {
    private static final Set<String> PARENTS_OF_CHUNKS = Set.of("trak", "mdia", "minf", "stbl");
    private static final MemoryBox HANDLER =
            new MemoryBox("hdlr", Bytes.latin1("\0\0\0\0\0\0\0\0mdirappl\0\0\0\0\0\0\0\0\0"));
    private static final Bytes EMPTY_META = Bytes.join(Bytes.zeros(4), HANDLER.bytes());

    /** Returns the content of udta/meta/ilst. */
    MemoryBox.Run items() {
        Bytes meta = MemoryBox.in(body).atoms().stream()
                .filter(atom -> atom.type().equals("udta"))
                .limit(1)
                .flatMap(atom -> MemoryBox.in(atom.body()).first("meta").stream())
                .map(MemoryBox::body)
                .findFirst()
                .orElse(EMPTY_META);
        MemoryBox.Run inside = MemoryBox.in(meta.from(versionSize(meta)));
        if (inside.first("keys").isPresent()) {
            throw new FileRefusedException("its tags are QuickTime keys, which ml cannot write");
        }
        return MemoryBox.in(inside.first("ilst").map(MemoryBox::body).orElse(Bytes.NONE));
    }

    MovieBox withItems(Bytes items) {
        return new MovieBox(change(
                body,
                "udta",
                Bytes.NONE,
                data -> change(data, "meta", EMPTY_META, meta -> {
                    int version = versionSize(meta);
                    return Bytes.join(
                            meta.slice(0, version), change(meta.from(version), "ilst", Bytes.NONE, old -> items));
                })));
    }

    /** Returns the QuickTime and 3GPP tags in udta. */
    List<MemoryBox> texts() {
        return MemoryBox.in(body).first("udta").stream()
                .flatMap(data -> MemoryBox.in(data.body()).atoms().stream())
                .filter(UserDataTexts::holds)
                .toList();
    }

    /** Returns this without the other {@link #texts}. */
    MovieBox keepingTexts(List<MemoryBox> kept) {
        return new MovieBox(change(body, "udta", Bytes.NONE, data -> {
            MemoryBox.Run run = MemoryBox.in(data);
            return run.with(run.atoms().stream()
                    .filter(atom -> !UserDataTexts.holds(atom) || kept.contains(atom))
                    .toList());
        }));
    }

    /** Returns this with the position of each chunk of audio mapped. */
    MovieBox withChunks(LongUnaryOperator move) {
        return new MovieBox(moved(body, move, 0));
    }

    private static Bytes moved(Bytes content, LongUnaryOperator move, int depth) {
        MemoryBox.Run run = MemoryBox.in(content);
        List<MemoryBox> next = new ArrayList<>();
        for (MemoryBox atom : run.atoms()) {
            Bytes body = switch (atom.type()) {
                case "stco" -> table(atom.body(), 4, move);
                case "co64" -> table(atom.body(), 8, move);
                case "saio", "cmov" ->
                    throw new FileRefusedException("it is encrypted or compressed, so its audio cannot be moved");
                default ->
                    PARENTS_OF_CHUNKS.contains(atom.type()) && depth < PARENTS_OF_CHUNKS.size()
                            ? moved(atom.body(), move, depth + 1)
                            : atom.body();
            };
            next.add(new MemoryBox(atom.type(), body));
        }
        return run.with(next);
    }

    private static Bytes table(Bytes table, int width, LongUnaryOperator move) {
        Bytes entries = table.slice(8, table.bigAt(4, 4) * width);
        List<Bytes> next = new ArrayList<>();
        for (int at = 0; at < entries.size(); at += width) {
            next.add(Bytes.big(move.applyAsLong(entries.bigAt(at, width)), width));
        }
        return table.patched(8, Bytes.join(next));
    }

    /** Changes the first box of a type, which is added if it is missing. */
    private static Bytes change(Bytes content, String type, Bytes missing, UnaryOperator<Bytes> change) {
        MemoryBox.Run run = MemoryBox.in(content);
        List<MemoryBox> next = new ArrayList<>(run.atoms());
        Optional<MemoryBox> old = run.first(type);
        if (old.isPresent()) {
            next.set(
                    next.indexOf(old.get()),
                    new MemoryBox(type, change.apply(old.get().body())));
        } else {
            next.add(new MemoryBox(type, change.apply(missing)));
        }
        return run.with(next);
    }

    /** ISO puts a version in front of the children of "meta", and QuickTime does not. */
    private static int versionSize(Bytes meta) {
        return meta.startsWith("\0\0\0\0") ? 4 : 0;
    }
}
