package musiclist.audio.mp4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Refusal;

/** The body of an MP4 file's moov box, which holds the tags and the positions of the audio. */
record Movie(Bytes body) {
    private static final Set<String> WAY_TO_CHUNKS = Set.of("trak", "mdia", "minf", "stbl");
    private static final Atom HANDLER = new Atom("hdlr", Bytes.latin1("\0\0\0\0\0\0\0\0mdirappl\0\0\0\0\0\0\0\0\0"));
    private static final Bytes EMPTY_META = Bytes.join(Bytes.zeros(4), HANDLER.bytes());

    /** Returns the content of udta/meta/ilst. */
    Atom.Run items() {
        Bytes meta = Atom.in(body).atoms().stream()
                .filter(atom -> atom.type().equals("udta"))
                .limit(1)
                .flatMap(atom -> Atom.in(atom.body()).first("meta").stream())
                .map(Atom::body)
                .findFirst()
                .orElse(EMPTY_META);
        Atom.Run inside = Atom.in(meta.from(versionSize(meta)));
        if (inside.first("keys").isPresent()) {
            throw new Refusal("its tags are QuickTime keys, which ml cannot write");
        }
        return Atom.in(inside.first("ilst").map(Atom::body).orElse(Bytes.NONE));
    }

    Movie withItems(Bytes items) {
        return new Movie(change(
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
    List<Atom> texts() {
        return Atom.in(body).first("udta").stream()
                .flatMap(data -> Atom.in(data.body()).atoms().stream())
                .filter(UserDataTexts::holds)
                .toList();
    }

    /** Returns this without the other {@link #texts}. */
    Movie keepingTexts(List<Atom> kept) {
        return new Movie(change(body, "udta", Bytes.NONE, data -> {
            Atom.Run run = Atom.in(data);
            return run.with(run.atoms().stream()
                    .filter(atom -> !UserDataTexts.holds(atom) || kept.contains(atom))
                    .toList());
        }));
    }

    /** Returns this with the position of each chunk of audio mapped. */
    Movie withChunks(LongUnaryOperator move) {
        return new Movie(moved(body, move, 0));
    }

    private static Bytes moved(Bytes content, LongUnaryOperator move, int depth) {
        Atom.Run run = Atom.in(content);
        List<Atom> next = new ArrayList<>();
        for (Atom atom : run.atoms()) {
            Bytes body = switch (atom.type()) {
                case "stco" -> table(atom.body(), 4, move);
                case "co64" -> table(atom.body(), 8, move);
                case "saio", "cmov" -> throw new Refusal("it is encrypted or compressed, so its audio cannot be moved");
                default ->
                    WAY_TO_CHUNKS.contains(atom.type()) && depth < WAY_TO_CHUNKS.size()
                            ? moved(atom.body(), move, depth + 1)
                            : atom.body();
            };
            next.add(new Atom(atom.type(), body));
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
        Atom.Run run = Atom.in(content);
        List<Atom> next = new ArrayList<>(run.atoms());
        Optional<Atom> old = run.first(type);
        if (old.isPresent()) {
            next.set(
                    next.indexOf(old.get()),
                    new Atom(type, change.apply(old.get().body())));
        } else {
            next.add(new Atom(type, change.apply(missing)));
        }
        return run.with(next);
    }

    /** ISO puts a version in front of the children of "meta", and QuickTime does not. */
    private static int versionSize(Bytes meta) {
        return meta.startsWith("\0\0\0\0") ? 4 : 0;
    }
}
