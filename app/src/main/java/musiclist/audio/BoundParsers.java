package musiclist.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.OggStream;
import musiclist.api.TagBlock;
import musiclist.audio.flac.FlacPackets;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.ogg.OggPackets;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.Trailer;
import musiclist.audio.vorbis.VorbisComment;
import org.jspecify.annotations.Nullable;

/** The parsers that ml offers to plugin readers, for one file. */
final class BoundParsers implements HostParsers {
    private final AudioSource file;
    private final Findings found;
    private @Nullable Trailer trailer;

    BoundParsers(AudioSource file, Findings found) {
        this.file = file;
        this.found = found;
    }

    boolean hasReadTrailer() {
        return trailer != null;
    }

    Trailer trailer() throws IOException {
        if (trailer == null) {
            trailer = Trailer.read(file, found);
        }
        return trailer;
    }

    @Override
    public long audioEnd() throws IOException {
        return trailer().start();
    }

    @Override
    public TagBlock ape() throws IOException {
        for (TagBlock block : trailer().blocks()) {
            if (block.kind().startsWith("APE")) {
                return block;
            }
        }
        return new TagBlock("APEv2", List.of(), false);
    }

    @Override
    public TagBlock id3v2(long position) throws IOException {
        return Id3v2.read(file, position, found);
    }

    @Override
    public TagBlock vorbisComment(AudioSource source, long position) throws IOException {
        return VorbisComment.read(source, position, source.length(), found);
    }

    @Override
    public @Nullable OggStream ogg(String magic) throws IOException {
        return OggPackets.find(file, magic);
    }

    @Override
    public AudioContent flac(ByteBuffer streamInfo, List<AudioSource> blocks) throws IOException {
        return FlacPackets.read(streamInfo, blocks, found);
    }

    @Override
    public void report(DamagedAudioException damage) {
        found.problem(damage);
    }
}
