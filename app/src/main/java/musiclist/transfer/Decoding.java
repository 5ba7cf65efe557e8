package musiclist.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.List;
import musiclist.api.StreamInfo;
import musiclist.decode.Md5;
import org.jspecify.annotations.Nullable;

/** Takes in the samples that ffmpeg decodes beside a conversion, and holds them against what the source states. */
final class Decoding extends OutputStream {
    /** The length of lossy audio may be an estimate, and includes padding that a decoder drops. */
    private static final double SLACK_SECONDS = 0.5;

    private static final double SLACK_SHARE = 0.02;

    private final @Nullable StreamInfo stream;
    private final int width;
    private final @Nullable MessageDigest md5;
    private final Runnable tick;
    private long bytes;

    Decoding(@Nullable StreamInfo stream, Runnable tick) {
        this.stream = stream;
        this.tick = tick;
        boolean stated = stream != null
                && stream.format().equals("FLAC")
                && stream.fingerprint() != null
                && (stream.bits() == 16 || stream.bits() == 24);
        width = stream != null && stated ? stream.bits() / 8 : 2;
        md5 = stated ? Md5.start() : null;
    }

    /** Returns the samples a second that ffmpeg decodes, which packs eight of DSD into one. */
    static int rate(StreamInfo stream) {
        return Format.isDsd(stream) ? stream.sampleRate() / 8 : stream.sampleRate();
    }

    List<String> arguments() {
        return List.of("-map", "0:a:0", "-f", "s" + width * 8 + "le", "pipe:1");
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) {
        bytes += length;
        if (md5 != null) {
            md5.update(buffer, offset, length);
        }
        tick.run();
    }

    void requireWhole() throws IOException {
        if (bytes == 0) {
            throw new IOException("it holds no audio");
        }
        if (stream == null || stream.channels() == 0) {
            return;
        }
        long samples = bytes / width / stream.channels();
        boolean exact = stream.lossless() && stream.samples() > 0 && !Format.isDsd(stream);
        if (exact ? samples < stream.samples() : isShort((double) samples / rate(stream), stream.seconds())) {
            throw new IOException("the audio is shorter than its header states");
        }
        if (md5 != null && !Md5.finish(md5).equals(stream.fingerprint())) {
            throw new IOException("the audio differs from the MD5 that the file states");
        }
    }

    static boolean isShort(double seconds, double expected) {
        return seconds < expected - Math.max(SLACK_SECONDS, expected * SLACK_SHARE);
    }
}
