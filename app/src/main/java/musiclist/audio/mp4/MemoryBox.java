package musiclist.audio.mp4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import musiclist.audio.block.Bytes;

/** An MP4 box in memory. */
record MemoryBox(String type, Bytes body) {
    /**
     * The boxes that fill a range.
     *
     * @param tail the few bytes behind them, such as the zeros with which QuickTime ends a list
     */
    record Run(List<MemoryBox> atoms, Bytes tail) {
        Bytes with(List<MemoryBox> next) {
            return Bytes.join(Bytes.join(next.stream().map(MemoryBox::bytes).toList()), tail);
        }

        Optional<MemoryBox> first(String type) {
            return atoms.stream().filter(atom -> atom.type.equals(type)).findFirst();
        }
    }

    static Run in(Bytes bytes) {
        List<MemoryBox> atoms = new ArrayList<>();
        Bytes rest = bytes;
        while (rest.size() >= 8 && rest.bigAt(0, 4) != 0) {
            int header = rest.bigAt(0, 4) == 1 ? 16 : 8;
            long size = header == 16 ? rest.bigAt(8, 8) : rest.bigAt(0, 4);
            atoms.add(new MemoryBox(rest.slice(4, 4).text(), rest.slice(header, size - header)));
            rest = rest.from(size);
        }
        return new Run(atoms, rest);
    }

    Bytes bytes() {
        return Bytes.join(Bytes.big(8L + body.size(), 4), Bytes.latin1(type), body);
    }
}
