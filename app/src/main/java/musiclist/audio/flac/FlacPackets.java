package musiclist.audio.flac;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.StreamInfo;
import musiclist.api.TagBlock;
import musiclist.audio.source.Findings;
import musiclist.audio.vorbis.VorbisComment;

/** FLAC's metadata where a container holds each block by itself. */
public final class FlacPackets {
    private static final int HEADER = 4;

    private FlacPackets() {}

    public static AudioContent read(ByteBuffer info, List<AudioSource> blocks, Findings found) throws IOException {
        StreamInfo stream = FlacReader.streamInfo(info, FlacReader.statedSamples(info), 0);
        List<TagBlock> tags = new ArrayList<>();
        boolean cover = false;
        for (AudioSource block : blocks) {
            int type = block.read(0, 1).get(0) & 0x7F;
            if (type == BlockType.COMMENT) {
                tags.add(0, VorbisComment.read(block, HEADER, block.length(), found));
            } else if (type == BlockType.CUE_SHEET && found.admits("CUESHEET", block.length())) {
                tags.add(CueBlock.read(block.read(HEADER, (int) block.length() - HEADER), stream.sampleRate()));
            }
            cover |= type == BlockType.PICTURE;
        }
        return new AudioContent(stream, tags, cover);
    }
}
