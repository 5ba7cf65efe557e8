package musiclist.audio.iff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import musiclist.api.AudioSource;
import musiclist.api.StreamInfo;
import musiclist.audio.source.Ranges;

/**
 * The format chunk of a WAV file.
 *
 * @param bits the size in which a sample is stored
 * @param validBits how many of those count
 * @param blockSize the bytes of one sample in all channels, or of one block of a codec
 * @param blockSamples the samples in one block of ADPCM or GSM, and else 0
 */
record WavFormat(
        int codec, int channels, int rate, long byteRate, int blockSize, int bits, int validBits, int blockSamples) {
    static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int MP2 = 0x50;
    private static final int MP3 = 0x55;
    static final int EXTENSIBLE = 0xFFFE;
    /** Microsoft's ADPCM, IMA's, and GSM 6.10. */
    private static final Set<Integer> IN_BLOCKS = Set.of(2, 0x11, 0x31);

    private static final int SIZE = 26;

    static WavFormat read(AudioSource source, Chunk chunk, ByteOrder order) throws IOException {
        ByteBuffer header =
                ByteBuffer.allocate(SIZE).order(order).put(Ranges.upTo(source, chunk.body(), SIZE, chunk.end()));
        int tag = Ranges.u16(header, 0);
        int bits = Ranges.u16(header, 14);
        int extra = Ranges.u16(header, 18);
        return new WavFormat(
                tag == EXTENSIBLE ? Ranges.u16(header, 24) : tag,
                Ranges.u16(header, 2),
                header.getInt(4),
                Ranges.u32(header, 8),
                Ranges.u16(header, 12),
                bits,
                tag == EXTENSIBLE && extra > 0 ? extra : bits,
                IN_BLOCKS.contains(tag) ? extra : 0);
    }

    /** Takes the count in the fact chunk, or 0. */
    StreamInfo stream(Chunk audio, long statedSamples) {
        boolean lossless = codec == PCM || codec == FLOAT || codec == 0;
        long frame = (long) channels * ((bits + 7) / 8);
        if ((lossless || codec == A_LAW || codec == MU_LAW) && frame > 0) {
            long samples = audio.present() / Math.max(frame, Math.min(blockSize, channels * 4));
            return new StreamInfo(
                    "WAV",
                    (double) samples / rate,
                    samples,
                    rate,
                    channels,
                    lossless ? validBits : 0,
                    lossless,
                    audio.present(),
                    null);
        }
        String name = codec == MP3 ? "MP3" : codec == MP2 ? "MP2" : "WAV";
        return new StreamInfo(
                name, codedSeconds(audio.size(), statedSamples), 0, rate, channels, 0, false, audio.present(), null);
    }

    /** The stated count is exact, but some writers leave a stale or doubled one, so it is compared with the size. */
    private double codedSeconds(long bytes, long statedSamples) {
        double stated = (double) statedSamples / rate;
        double bytesASecond = blockSamples > 0 ? (double) blockSize * rate / blockSamples : byteRate;
        double estimated = bytesASecond == 0 ? stated : bytes / bytesASecond;
        return stated > estimated / 1.5 && stated < estimated * 1.5 ? stated : estimated;
    }
}
