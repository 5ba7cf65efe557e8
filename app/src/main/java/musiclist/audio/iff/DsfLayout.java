package musiclist.audio.iff;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.audio.block.Block;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Input;
import musiclist.audio.block.Layout;
import musiclist.audio.id3.Id3Tag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.trailer.Doubts;
import musiclist.base.files.AtomicFile.Content;

/** A DSD stream file, whose header points at the ID3v2 tag behind the audio. */
public final class DsfLayout implements Layout {
    private static final int HEADER = 28;

    private final Input input;
    private final long audioEnd;
    private final long start;
    private final long end;
    private final Id3Tag tag;

    public DsfLayout(Input input) throws IOException {
        this.input = input;
        long data = HEADER + input.read(HEADER + 4L, 8).littleAt(0, 8);
        audioEnd = data + input.read(data + 4, 8).littleAt(0, 8);
        long pointer = input.read(20, 8).littleAt(0, 8);
        start = pointer == 0 ? input.end() : pointer;
        end = start < 0 ? start : start + Id3v2.sizeAt(input.source(), start);
        if (audioEnd > input.end() || end > input.end()) {
            throw Doubts.cutShort();
        }
        if (audioEnd < data || audioEnd > start || (end == start && start != input.end())) {
            throw Doubts.unfinishedHeader();
        }
        tag = end == start ? Id3Tag.NONE : Id3Tag.parse(input.read(start, end - start));
    }

    @Override
    public void requireSound() throws IOException {
        Doubts.requireEnd(new Input(input.source(), start), audioEnd);
        Doubts.requireEnd(input, end);
        long stated = input.read(12, 8).littleAt(0, 8);
        if (stated < audioEnd || stated > input.end()) {
            throw Doubts.unfinishedHeader();
        }
    }

    @Override
    public List<Block> blocks() {
        return List.of(tag.block());
    }

    @Override
    public Content with(List<Block> blocks) {
        Bytes next = tag.with(blocks.get(0));
        long size = input.end() - (end - start) + next.size();
        return Input.join(
                input.range(0, 12),
                Bytes.little(size, 8),
                Bytes.little(start, 8),
                input.range(HEADER, start),
                next,
                input.from(end));
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "the audio",
                input.range(HEADER, start),
                "what follows the tag",
                Input.join(tag.padding(), input.from(end)));
    }
}
