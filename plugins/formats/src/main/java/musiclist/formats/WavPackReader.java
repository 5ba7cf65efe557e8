package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** WavPack 4 and 5, from the first block and the last, and the older versions that begin with a WAV header. */
@Extension
public final class WavPackReader implements TagReader {
    private static final int[] RATES = {
        6000, 8000, 9600, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000, 64000, 88200, 96000, 192000, 0
    };
    private static final int MONO = 4;
    private static final int HYBRID = 8;
    private static final int FLOAT = 0x80;
    private static final int DSD = 1 << 31;

    private static final int CHANNELS_PART = 0x0D;
    private static final int DSD_PART = 0x0E;
    private static final int MD5_PART = 0x26;
    private static final int RATE_PART = 0x27;

    private static final int MAX_BLOCKS = 64;
    private static final int LONGEST_BLOCK = 1 << 20;

    /** The checksum has a small block of its own behind the audio. */
    private static final int TAIL = 4000;

    @Override
    public String name() {
        return "WavPack";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("wv");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), WavPackBlock.MAGIC) || oldHeader(source) != null;
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        long end = parsers.audioEnd();
        PcmHeader old = oldHeader(source);
        StreamInfo stream = old == null ? newStream(source, end) : oldStream(source, old, end);
        return new AudioContent(stream, List.of(parsers.ape()), false);
    }

    private static @Nullable PcmHeader oldHeader(AudioSource source) throws IOException {
        PcmHeader header = source.matches(source.start(), "RIFF")
                ? PcmHeader.of(HeaderBytes.upTo(source, source.start(), 4096))
                : null;
        return header != null && source.matches(source.start() + header.end(), WavPackBlock.MAGIC) ? header : null;
    }

    private static StreamInfo oldStream(AudioSource source, PcmHeader wav, long end) throws IOException {
        ByteBuffer header = HeaderBytes.littleEndian(source, source.start() + wav.end(), 12);
        // From version 2 on, a limit on the bits of a sample makes the coding lossy.
        boolean lossy = header.getShort(8) >= 2 && header.getShort(10) != 0;
        SampleFormat sampleFormat = wav.sampleFormat();
        return new SampleFormat(sampleFormat.rate(), sampleFormat.channels(), lossy ? 0 : sampleFormat.bits())
                .stream("WAVPACK", wav.samples(), end - source.start());
    }

    private static StreamInfo newStream(AudioSource source, long end) throws IOException {
        WavPackBlock first = firstWithAudio(source);
        long samples = first.firstSample() == 0 ? first.total() : -1;
        if (samples <= 0) {
            samples = endSample(source, end) - first.firstSample();
        }
        SampleFormat sampleFormat = sampleFormatOf(first);
        // A hybrid file states the checksum of its source, which only a correction file restores.
        String fingerprint = sampleFormat.bits() == 0 ? null : checksum(source, end);
        // DSD is counted in bytes of eight samples.
        return sampleFormat.stream("WAVPACK", isDsd(first) ? samples * 8 : samples, end - source.start(), fingerprint);
    }

    private static WavPackBlock firstWithAudio(AudioSource source) throws IOException {
        WavPackBlock block = WavPackBlock.at(source, source.start());
        for (int count = 0; block != null && count < MAX_BLOCKS; count++) {
            if (block.samples() > 0) {
                return block;
            }
            block = WavPackBlock.at(source, block.end());
        }
        throw new DamagedAudioException("the WavPack file has no block of audio");
    }

    private static long endSample(AudioSource source, long end) throws IOException {
        long before = end;
        for (int count = 0; count < MAX_BLOCKS; count++) {
            WavPackBlock block = WavPackBlock.lastIn(source, before - LONGEST_BLOCK, before);
            if (block == null) {
                break;
            }
            if (block.samples() > 0) {
                return block.firstSample() + block.samples();
            }
            before = block.start();
        }
        return 0;
    }

    private static @Nullable String checksum(AudioSource source, long end) throws IOException {
        WavPackBlock last = WavPackBlock.lastIn(source, end - TAIL, end);
        ByteBuffer md5 = last == null ? ByteBuffer.allocate(0) : last.part(MD5_PART);
        if (md5.limit() < 16 || (md5.getLong(0) == 0 && md5.getLong(8) == 0)) {
            return null;
        }
        return HexFormat.of().formatHex(md5.array(), md5.arrayOffset(), md5.arrayOffset() + 16);
    }

    private static SampleFormat sampleFormatOf(WavPackBlock block) throws IOException {
        int flags = block.flags();
        int rate = RATES[flags >> 23 & 15];
        if (rate == 0) {
            ByteBuffer custom = block.part(RATE_PART);
            for (int at = 0; at < Math.min(4, custom.limit()); at++) {
                rate |= HeaderBytes.u8(custom, at) << (8 * at);
            }
        }
        if (isDsd(block)) {
            ByteBuffer dsd = block.part(DSD_PART);
            return new SampleFormat((rate * 8) << (dsd.limit() == 0 ? 0 : dsd.get(0) & 15), channelsOf(block), 1);
        }
        int bits = (flags & FLOAT) != 0 ? 32 : 8 * ((flags & 3) + 1) - (flags >> 13 & 31);
        return new SampleFormat(rate, channelsOf(block), (flags & HYBRID) != 0 ? 0 : Math.max(1, bits));
    }

    private static int channelsOf(WavPackBlock block) throws IOException {
        ByteBuffer channels = block.part(CHANNELS_PART);
        if (channels.limit() >= 6) {
            return (HeaderBytes.u8(channels, 0) | (channels.get(2) & 15) << 8) + 1;
        }
        return channels.limit() > 0 ? HeaderBytes.u8(channels, 0) : (block.flags() & MONO) != 0 ? 1 : 2;
    }

    private static boolean isDsd(WavPackBlock block) {
        return (block.flags() & DSD) != 0;
    }
}
