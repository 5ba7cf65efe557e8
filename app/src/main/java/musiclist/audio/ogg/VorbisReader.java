package musiclist.audio.ogg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.OggStream;
import musiclist.api.StreamInfo;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.vorbis.VorbisComment;

/** Reads the two headers of a Vorbis stream, and its length from the last page. */
public final class VorbisReader {
    private static final int SIGNATURE = 7;

    private VorbisReader() {}

    public static void read(OggStream stream, Findings found) throws IOException {
        ByteBuffer header = Ranges.little(stream.packet(0), 0, 16);
        int rate = header.getInt(12);
        if (rate <= 0) {
            throw new DamagedAudioException("the Vorbis header states no sample rate");
        }
        long samples = stream.lastGranule();
        long bytes = 0;
        try {
            AudioSource comment = stream.packet(1);
            found.add(VorbisComment.read(comment, SIGNATURE, comment.length(), found));
            bytes = stream.bytesAfter(2);
        } catch (DamagedAudioException e) {
            found.problem(e);
        }
        found.stream(new StreamInfo(
                "VORBIS", (double) samples / rate, samples, rate, Ranges.u8(header, 11), 0, false, bytes, null));
    }
}
