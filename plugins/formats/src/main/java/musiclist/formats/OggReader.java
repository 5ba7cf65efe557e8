package musiclist.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.OggStream;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.jspecify.annotations.Nullable;

/** What the codecs in Ogg share: magic bytes in the first packet, and streams that may be chained. */
abstract class OggReader implements TagReader {
    private final List<String> magics;

    OggReader(String... magics) {
        this.magics = List.of(magics);
    }

    /** Reads one link of a chain. */
    abstract AudioContent readLink(OggStream link, HostParsers parsers) throws IOException;

    @Override
    public final boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return find(parsers) != null;
    }

    @Override
    public final AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        OggStream link = requireNonNull(find(parsers));
        AudioContent first = readLink(link, parsers);
        StreamInfo stream = first.stream();
        try {
            for (link = link.next(); link != null; link = link.next()) {
                stream = longer(stream, readLink(link, parsers).stream().seconds());
            }
        } catch (DamagedAudioException e) {
            parsers.report(e);
        }
        return new AudioContent(stream, first.blocks(), first.cover());
    }

    private @Nullable OggStream find(HostParsers parsers) throws IOException {
        for (String magic : magics) {
            OggStream stream = parsers.ogg(magic);
            if (stream != null) {
                return stream;
            }
        }
        return null;
    }

    /** The first link's count of samples and its checksum do not hold for the chain. */
    private static StreamInfo longer(StreamInfo stream, double seconds) throws DamagedAudioException {
        return new SampleFormat(stream.sampleRate(), stream.channels(), stream.bits())
                .estimatedStream(stream.format(), stream.seconds() + seconds, stream.audioBytes());
    }
}
