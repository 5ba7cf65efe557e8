package musiclist.audio.iff;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;

/** The DSD stream file, whose chunks stand in a fixed order. */
public final class DsfReader {
    private static final int HEADERS = 92;

    private DsfReader() {}

    public static boolean recognizes(AudioSource source) throws IOException {
        return source.matches(source.start(), "DSD ") && source.matches(source.start() + 28, "fmt ");
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        ByteBuffer header = Ranges.little(source, source.start(), HEADERS);
        long tag = header.getLong(20);
        if (tag > 0 && tag < source.length()) {
            found.add(Id3v2.read(source, source.start() + tag, found));
        }
        int rate = header.getInt(56);
        long samples = header.getLong(64);
        if (rate <= 0 || samples < 0) {
            throw new DamagedAudioException("the DSF header states no sample rate or length");
        }
        long stated = Math.max(0, header.getLong(84) - 12);
        long present = source.length() - source.start() - HEADERS;
        if (stated > present) {
            found.cutShort();
        }
        if (header.getLong(4) != 28 || header.getLong(32) != 52 || (tag != 0 && tag != HEADERS + stated)) {
            found.irregular();
        }
        found.stream(new StreamInfo(
                "DSF",
                (double) samples / rate,
                samples,
                rate,
                Ranges.u16(header, 52),
                1,
                true,
                Math.min(stated, present),
                null));
    }
}
