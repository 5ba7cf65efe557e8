package musiclist.tagging.layout;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.audio.id3.Id3v2;
import musiclist.files.AtomicFile.Content;
import musiclist.tagging.block.Block;
import musiclist.tagging.block.Bytes;
import musiclist.tagging.block.Id3Tag;

/** A stream of frames, with an ID3v2 tag in front of it. */
final class Mp3Layout implements Layout {
    private final Input input;
    private final long audio;
    private final Id3Tag tag;

    Mp3Layout(Input input) throws IOException {
        this.input = input;
        audio = Id3v2.sizeAt(input.source(), 0);
        tag = audio == 0 ? Id3Tag.NONE : Id3Tag.parse(input.read(0, audio));
    }

    @Override
    public List<Block> blocks() {
        return List.of(tag.block());
    }

    @Override
    public Content with(List<Block> blocks) {
        return blocks.equals(blocks()) ? input.from(0) : Input.join(tag.with(blocks.get(0)), input.from(audio));
    }

    @Override
    public Map<String, Content> rest() {
        return Map.of(
                "the audio or the tags behind it",
                input.from(audio),
                "the ID3v2 version or padding",
                Bytes.join(Bytes.big(tag.version(), 1), tag.padding()));
    }
}
