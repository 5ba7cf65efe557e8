package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.OggStream;
import musiclist.api.StreamInfo;
import org.pf4j.Extension;

/** FLAC in Ogg, in the mapping of FLAC 1.1.1 and in the one before. Each metadata block is a packet. */
@Extension
public final class OggFlacReader extends OggReader {
    private static final String NEW_MAPPING = "\177FLAC";
    private static final String OLD_MAPPING = "fLaC";
    private static final int NEW_PREFIX = 13;
    private static final int FRAME = 0xFF;
    private static final int LAST_BLOCK = 0x80;

    public OggFlacReader() {
        super(NEW_MAPPING, OLD_MAPPING);
    }

    @Override
    public String name() {
        return "Ogg FLAC";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("oga", "ogg", "oggflac");
    }

    @Override
    AudioContent readLink(OggStream link, HostParsers parsers) throws IOException {
        int prefix = link.packet(0).matches(0, NEW_MAPPING) ? NEW_PREFIX : OLD_MAPPING.length();
        int first = link.packet(0).length() > prefix ? 0 : 1;
        ByteBuffer info = link.packet(first).read((first == 0 ? prefix : 0) + 4, 34);
        List<AudioSource> blocks = blocksAfter(link, first, parsers);
        AudioContent content = parsers.flac(info, blocks);
        StreamInfo stated = content.stream();
        // An encoder that writes to a pipe cannot go back to state the total.
        long samples = stated.samples() > 0 ? stated.samples() : link.granules(HeaderBytes.u16(info, 2));
        StreamInfo stream = new SampleFormat(stated.sampleRate(), stated.channels(), stated.bits())
                .stream("FLAC", samples, link.bytesAfter(first + blocks.size()), stated.fingerprint());
        return new AudioContent(stream, content.blocks(), content.cover());
    }

    private static List<AudioSource> blocksAfter(OggStream link, int first, HostParsers parsers) throws IOException {
        List<AudioSource> blocks = new ArrayList<>();
        try {
            for (int type = 0; type < LAST_BLOCK; ) {
                AudioSource packet = link.packet(first + 1 + blocks.size());
                type = HeaderBytes.u8(packet.read(0, 1), 0);
                if (type != FRAME) {
                    blocks.add(packet);
                }
            }
        } catch (DamagedAudioException e) {
            parsers.report(e);
        }
        return blocks;
    }
}
