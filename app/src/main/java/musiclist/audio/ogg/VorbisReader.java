package musiclist.audio.ogg;

import java.io.IOException;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.OggStream;
import musiclist.api.StreamInfo;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.vorbis.VorbisComment;

/** Reads the two headers of a Vorbis stream, and its length from the last page of each link. */
public final class VorbisReader {
    static final String COMMENT_SIGNATURE = "\3vorbis";

    private static final int LONGEST_PACKET = 4096;

    private VorbisReader() {}

    public static void read(OggStream stream, Findings found) throws IOException {
        int rate = rateOf(stream);
        int channels = Ranges.u8(stream.packet(0).read(11, 1), 0);
        long samples = stream.granules(LONGEST_PACKET);
        double seconds = (double) samples / rate;
        long bytes = 0;
        try {
            AudioSource comment = stream.packet(1);
            found.add(VorbisComment.read(comment, COMMENT_SIGNATURE.length(), comment.length(), found));
            bytes = stream.bytesAfter(2);
            for (OggStream link = stream.next(); link != null; link = link.next()) {
                seconds += (double) link.granules(LONGEST_PACKET) / rateOf(link);
                samples = 0;
                found.irregular();
            }
        } catch (DamagedAudioException e) {
            found.problem(e);
        }
        found.stream(new StreamInfo("VORBIS", seconds, samples, rate, channels, 0, false, bytes, null));
    }

    private static int rateOf(OggStream stream) throws IOException {
        int rate = Ranges.little(stream.packet(0), 12, 4).getInt(0);
        if (rate <= 0) {
            throw new DamagedAudioException("the Vorbis header states no sample rate");
        }
        return rate;
    }
}
