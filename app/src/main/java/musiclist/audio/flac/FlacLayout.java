package musiclist.audio.flac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.audio.block.Block;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Input;
import musiclist.audio.block.Item;
import musiclist.audio.block.Layout;
import musiclist.audio.block.Refusal;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.Doubts;
import musiclist.audio.trailer.OuterTags;
import musiclist.audio.vorbis.Comments;
import musiclist.base.files.AtomicFile.Content;
import musiclist.decode.FlacEnd;

/** Metadata blocks and then frames. The comments and the pictures are one tag block. */
public final class FlacLayout implements Layout {
    private static final int PADDING = 1;
    private static final int COMMENT = 4;
    private static final int PICTURE = 6;
    private static final int LAST = 0x80;

    private record Metadata(int type, Bytes body) {}

    private final Path file;
    private final Input input;
    private final long first;
    private final long audio;
    private final List<Metadata> metadata = new ArrayList<>();
    private final Comments comments;
    private final Block block;
    private final OuterTags outer;

    public FlacLayout(Path file, Input input, long start) throws IOException {
        this.file = file;
        this.input = input;
        first = start + 4;
        long at = first;
        for (boolean last = false; !last; ) {
            Bytes header = input.read(at, 4);
            if ((header.at(0) & ~LAST) == 127 || metadata.size() == Findings.MAX_ITEMS) {
                throw new Refusal("its metadata blocks are damaged");
            }
            metadata.add(new Metadata(header.at(0) & ~LAST, input.read(at + 4, header.bigAt(1, 3))));
            last = header.at(0) >= LAST;
            at += 4 + header.bigAt(1, 3);
            Input.requireSmall(at - first);
        }
        audio = at;
        outer = new OuterTags(input, 0);
        if (bodies(COMMENT).size() > 1) {
            throw new Refusal("it has two comment blocks, and programs disagree on which one counts");
        }
        comments = bodies(COMMENT).stream().map(Comments::parse).findFirst().orElse(Comments.NONE);
        block = new Block(
                Comments.Kind.FLAC,
                Stream.concat(
                                comments.fields().stream(),
                                bodies(PICTURE).stream().map(Comments::pictureBlock))
                        .toList());
    }

    @Override
    public List<Block> blocks() {
        return Stream.concat(Stream.of(block), outer.blocks().stream()).toList();
    }

    @Override
    public List<String> outerKinds() {
        return outer.kinds();
    }

    @Override
    public void requireSound() throws IOException {
        if (!FlacEnd.isThere(file)) {
            throw Doubts.cutShort();
        }
    }

    @Override
    public Content with(List<Block> blocks) {
        List<Item> fields = new ArrayList<>();
        List<Bytes> pictures = new ArrayList<>();
        for (Item item : blocks.get(0).items()) {
            if (item.id().equals(Comments.PICTURE_BLOCK)) {
                pictures.add(item.raw());
            } else {
                fields.add(item);
            }
        }
        List<Metadata> next = new ArrayList<>(metadata);
        if (!fields.equals(comments.fields())) {
            put(next, COMMENT, List.of(comments.with(fields)));
        }
        put(next, PICTURE, pictures);
        List<Block> others = blocks.subList(1, blocks.size());
        return Input.join(outer.range(0, first, others), write(next), outer.range(audio, input.end(), others));
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "what stands in front of the stream", outer.without(0, first),
                "the vendor string", comments.with(List.of()),
                "the stream info, seek table, cue sheet or another metadata block",
                        write(metadata.stream()
                                .filter(part -> part.type != COMMENT && part.type != PICTURE)
                                .toList()),
                "the audio", outer.without(audio, input.end()));
    }

    /** Fills the places of a type's blocks in order. Further blocks go before the padding at the end. */
    private static void put(List<Metadata> all, int type, List<Bytes> bodies) {
        Iterator<Bytes> next = bodies.iterator();
        List<Metadata> old = List.copyOf(all);
        all.clear();
        for (Metadata part : old) {
            if (part.type != type) {
                all.add(part);
            } else if (next.hasNext()) {
                all.add(new Metadata(type, next.next()));
            }
        }
        int padding = all.get(all.size() - 1).type == PADDING ? 1 : 0;
        next.forEachRemaining(body -> all.add(all.size() - padding, new Metadata(type, body)));
    }

    private static Content write(List<Metadata> all) {
        List<Bytes> parts = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            Metadata part = all.get(at);
            parts.add(Bytes.big(part.type | (at == all.size() - 1 ? LAST : 0), 1));
            parts.add(Bytes.big(part.body.size(), 3));
            parts.add(part.body);
        }
        return Input.join(parts);
    }

    private List<Bytes> bodies(int type) {
        return metadata.stream()
                .filter(part -> part.type == type)
                .map(Metadata::body)
                .toList();
    }
}
