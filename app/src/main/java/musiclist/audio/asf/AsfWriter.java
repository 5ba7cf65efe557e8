package musiclist.audio.asf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.audio.asf.AsfItems.TagObject;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.TagItem;
import musiclist.audio.block.WriterInput;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.AudioEndCheck;
import musiclist.base.files.AtomicFile.Content;

/** Writes the tags in a WMA file's header. The file's indexes count from the start of the audio, so that may move. */
public final class AsfWriter implements FormatWriter {
    private static final int FILE_SIZE = 16;
    private static final String PROPERTIES = Asf.Guid.FILE_PROPERTIES.hex;
    private static final String EXTENSION = Asf.Guid.HEADER_EXTENSION.hex;

    private record Part(String guid, Bytes body) {
        Bytes bytes() {
            return Bytes.join(
                    Bytes.of(HexFormat.of().parseHex(guid)),
                    Bytes.little((long) Asf.OBJECT_HEADER + body.size(), 8),
                    body);
        }
    }

    private final WriterInput input;
    private final Bytes header;
    private final List<Part> outer;
    private final List<Part> inner;
    private final EditableBlock block;

    public AsfWriter(WriterInput input) throws IOException {
        this.input = input;
        header = input.read(0, input.read(16, 8).littleAt(0, 8));
        outer = parts(header.from(Asf.FILE_HEADER));
        inner = parts(only(outer, EXTENSION)
                .map(body -> body.from(Asf.EXTENSION_HEADER))
                .orElse(Bytes.NONE));
        List<TagItem> items = new ArrayList<>();
        for (TagObject object : TagObject.values()) {
            only(isInner(object) ? inner : outer, object.guid()).ifPresent(body -> items.addAll(object.read(body)));
        }
        block = new EditableBlock(AsfItems.FORMAT, items);
    }

    @Override
    public void requireIntact() throws IOException {
        long at = header.size();
        for (int count = 0; count < Findings.MAX_ITEMS && at + Asf.OBJECT_HEADER <= input.end(); count++) {
            long size = input.read(at + 16, 8).littleAt(0, 8);
            if (size < Asf.OBJECT_HEADER || size > input.end() - at) {
                if (count == 0) {
                    throw size < Asf.OBJECT_HEADER ? AudioEndCheck.unfinishedHeader() : AudioEndCheck.cutShort();
                }
                break;
            }
            at += size;
        }
        AudioEndCheck.requireEnd(input, at);
    }

    @Override
    public List<EditableBlock> blocks() {
        return List.of(block);
    }

    @Override
    public Content with(List<EditableBlock> blocks) {
        List<Part> nextOuter = new ArrayList<>(outer);
        List<Part> nextInner = new ArrayList<>(inner);
        for (TagObject object : TagObject.values()) {
            if (!object.itemsOf(blocks.get(0)).equals(object.itemsOf(block))) {
                put(isInner(object) ? nextInner : nextOuter, object.guid(), object.write(blocks.get(0)));
            }
        }
        if (!nextInner.equals(inner)) {
            Bytes extension = only(outer, EXTENSION)
                    .orElseThrow(() -> new FileRefusedException("its header has no room for large or repeated tags"));
            put(
                    nextOuter,
                    EXTENSION,
                    Bytes.join(
                            extension.slice(0, Asf.EXTENSION_HEADER - 4),
                            Bytes.little(join(nextInner).size(), 4),
                            join(nextInner)));
        }
        long size = (long) Asf.FILE_HEADER + join(nextOuter).size();
        only(outer, PROPERTIES)
                .filter(body -> body.littleAt(FILE_SIZE, 8) != 0)
                .ifPresent(body -> put(
                        nextOuter,
                        PROPERTIES,
                        body.patched(FILE_SIZE, Bytes.little(body.littleAt(FILE_SIZE, 8) + size - header.size(), 8))));
        return WriterInput.join(
                header.slice(0, 16),
                Bytes.little(size, 8),
                Bytes.little(nextOuter.size(), 4),
                header.slice(Asf.FILE_HEADER - 2, 2),
                join(nextOuter),
                input.from(header.size()));
    }

    @Override
    public Map<String, Content> rest() {
        List<Part> others = Stream.concat(outer.stream(), inner.stream())
                .filter(part -> !part.guid.equals(EXTENSION)
                        && Stream.of(TagObject.values())
                                .noneMatch(object -> object.guid().equals(part.guid)))
                .map(part -> part.guid.equals(PROPERTIES)
                        ? new Part(PROPERTIES, part.body.patched(FILE_SIZE, Bytes.zeros(8)))
                        : part)
                .toList();
        return Map.of("the description of the streams", join(others), "the audio", input.from(header.size()));
    }

    private static boolean isInner(TagObject object) {
        return object == TagObject.METADATA || object == TagObject.LIBRARY;
    }

    private static List<Part> parts(Bytes bytes) {
        List<Part> parts = new ArrayList<>();
        for (Bytes rest = bytes; rest.size() > 0; rest = rest.from(rest.littleAt(16, 8))) {
            parts.add(new Part(
                    HexFormat.of().formatHex(rest.slice(0, 16).toArray()),
                    rest.slice(Asf.OBJECT_HEADER, rest.littleAt(16, 8) - Asf.OBJECT_HEADER)));
        }
        return parts;
    }

    private static Optional<Bytes> only(List<Part> parts, String guid) {
        List<Bytes> found = parts.stream()
                .filter(part -> part.guid.equals(guid))
                .map(Part::body)
                .toList();
        if (found.size() > 1) {
            throw new FileRefusedException("its header has the same object twice");
        }
        return found.stream().findFirst();
    }

    private static void put(List<Part> parts, String guid, Bytes body) {
        if (only(parts, guid).isEmpty()) {
            parts.add(new Part(guid, body));
        }
        parts.replaceAll(part -> part.guid.equals(guid) ? new Part(guid, body) : part);
    }

    private static Bytes join(List<Part> parts) {
        return Bytes.join(parts.stream().map(Part::bytes).toList());
    }
}
