package musiclist.audio.iff;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.WriterInput;
import musiclist.audio.id3.Id3Tag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.trailer.AudioEndCheck;
import musiclist.base.files.AtomicFile.Content;

/** Writes the ID3v2 tag behind the audio of a DSF file, and its position in the header. */
public final class DsfWriter implements FormatWriter {
    private static final int HEADER = 28;

    private final WriterInput input;
    private final long audioEnd;
    private final long start;
    private final long end;
    private final Id3Tag tag;

    public DsfWriter(WriterInput input) throws IOException {
        this.input = input;
        long data = HEADER + input.read(HEADER + 4L, 8).littleAt(0, 8);
        audioEnd = data + input.read(data + 4, 8).littleAt(0, 8);
        long pointer = input.read(20, 8).littleAt(0, 8);
        start = pointer == 0 ? input.end() : pointer;
        end = start < 0 ? start : start + Id3v2.sizeAt(input.source(), start);
        if (audioEnd > input.end() || end > input.end()) {
            throw AudioEndCheck.cutShort();
        }
        if (audioEnd < data || audioEnd > start || (end == start && start != input.end())) {
            throw AudioEndCheck.unfinishedHeader();
        }
        tag = end == start ? Id3Tag.NONE : Id3Tag.parse(input.read(start, end - start));
    }

    @Override
    public void requireIntact() throws IOException {
        AudioEndCheck.requireEnd(new WriterInput(input.source(), start), audioEnd);
        AudioEndCheck.requireEnd(input, end);
        long stated = input.read(12, 8).littleAt(0, 8);
        if (stated < audioEnd || stated > input.end()) {
            throw AudioEndCheck.unfinishedHeader();
        }
    }

    @Override
    public List<EditableBlock> blocks() {
        return List.of(tag.block());
    }

    @Override
    public Content with(List<EditableBlock> blocks) {
        Bytes next = tag.with(blocks.get(0));
        long size = input.end() - (end - start) + next.size();
        return WriterInput.join(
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
                WriterInput.join(tag.padding(), input.from(end)));
    }
}
