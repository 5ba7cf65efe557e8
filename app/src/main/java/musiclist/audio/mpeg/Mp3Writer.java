package musiclist.audio.mpeg;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FormatWriter;
import musiclist.audio.block.WriterInput;
import musiclist.audio.id3.Id3Tag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.trailer.OuterTags;
import musiclist.base.files.AtomicFile.Content;

/** Writes the ID3v2 tag in front of MPEG or AAC frames, and any further tags around them. */
public final class Mp3Writer implements FormatWriter {
    private final WriterInput input;
    private final long audio;
    private final Id3Tag tag;
    private final OuterTags outer;

    public Mp3Writer(WriterInput input) throws IOException {
        this.input = input;
        audio = Id3v2.sizeAt(input.source(), 0);
        tag = audio == 0 ? Id3Tag.NONE : Id3Tag.parse(input.read(0, audio));
        outer = new OuterTags(input, audio);
    }

    @Override
    public List<EditableBlock> blocks() {
        return Stream.concat(Stream.of(tag.block()), outer.blocks().stream()).toList();
    }

    @Override
    public List<String> outerKinds() {
        return outer.kinds();
    }

    @Override
    public Content with(List<EditableBlock> blocks) {
        return WriterInput.join(
                blocks.get(0).equals(tag.block()) ? input.range(0, audio) : tag.with(blocks.get(0)),
                outer.range(audio, input.end(), blocks.subList(1, blocks.size())));
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "the audio",
                outer.without(audio, input.end()),
                "the ID3v2 version or padding",
                Bytes.join(Bytes.big(tag.version(), 1), tag.padding()));
    }

    @Override
    public void requireIntact() {
        // Frames state no position and no size of the whole, so a tag in front is safe wherever they end.
    }
}
