package musiclist.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Fuzzes every reader of the formats plugin. */
class FormatsMutationIT extends FormatsFixture {
    private static final String BRIEF = "-t 0.2 -ar 8000";

    @Test
    void damageNeverThrowsHangsOrBloats() throws IOException {
        byte[] tag = Bytes.ape("Title", "T");
        byte[] oggFlac = encoded(BRIEF, "flac --ogg --no-padding --serial-number=1 -T TITLE=T IN -o OUT");
        byte[] opus = encoded(BRIEF, "opusenc --padding 0 --serial 1 --title T IN OUT");
        byte[] wavPack = encoded("-t 0.02 -ac 3 -ar 12345", "wavpack -m IN -o OUT");
        byte[] noTotal = wavPack.clone();
        ByteBuffer.wrap(noTotal).putInt(12, -1);
        byte[] raw = OldFormats.shorten(3, new byte[0], 40);
        AudioFuzz.run(
                folder,
                List.of(
                        opus,
                        Bytes.of(opus, encoded(BRIEF, "opusenc --padding 0 --serial 2 IN OUT")),
                        ffmpeg("a.spx", BRIEF + " -fflags +bitexact"),
                        oggFlac,
                        OldFormats.oldOggFlac(oggFlac),
                        Bytes.of(wavPack, tag),
                        noTotal,
                        OldFormats.wavPack3(0),
                        Bytes.of(OldFormats.monkey(), tag),
                        OldFormats.oldMonkey(3950, 2000, 0),
                        OldFormats.oldMusepack(5),
                        OldFormats.musepack7(),
                        encoded("-t 0.1", "mpcenc IN OUT"),
                        ffmpeg("a.tta", BRIEF),
                        ffmpeg("a.aac", "-t 0.2 -b:a 16k -aac_pce 1"),
                        OldFormats.adif(),
                        ffmpeg("a.au", "-t 0.01"),
                        OldFormats.shorten(1, OldFormats.aiffHeader(), 8),
                        OldFormats.shorten(2, OldFormats.wavHeader(), 8),
                        Bytes.of(raw, OldFormats.seekTable(9000, 20))),
                READERS);
    }
}
