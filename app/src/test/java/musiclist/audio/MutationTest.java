package musiclist.audio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.dffChunk;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.id3;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import musiclist.testing.AudioFiles;
import org.junit.jupiter.api.Test;

/** Fuzzes the readers that are built in. */
class MutationTest extends ReadingFixture {
    @Test
    void damageNeverThrowsHangsOrBloats() throws IOException {
        AudioFuzz.run(folder, originals(), List.of());
    }

    private List<byte[]> originals() throws IOException {
        byte[] tag = id3(
                3,
                0,
                frame("TIT2", 0, "\1", "Tü".getBytes(UTF_16)),
                frame("TCON", 0, "\0(17)"),
                frame("COMM", 0, "\0engd\0text"),
                frame("WXXX", 0, "\1d\0\0\0url"),
                frame("POPM", 0, "me\0\1"),
                frame("APIC", 0, "\0image/png\0\3\0x"));
        byte[] packed = id3(4, 0x80, frame("TXXX", 0x09, big(4, 4), Bytes.deflated("\3a\0b")));
        byte[] cue = Bytes.of(big(0x85000000L + 444, 4), new byte[431], "\1", new byte[12]);
        byte[] part = Files.readAllBytes(AudioFiles.mp3(folder.resolve("part.mp3"), 3, "TITLE=T"));
        List<byte[]> files = new ArrayList<>(List.of(
                Bytes.of(tag, flac(0.5, "TITLE=T", "ARTIST=A")),
                Bytes.of(Arrays.copyOf(flac(1), 42), cue, "audio"),
                Bytes.of(Arrays.copyOf(flac(1), 22), new byte[4], Arrays.copyOfRange(flac(1), 26, 200)),
                Bytes.of(
                        packed,
                        Bytes.mpeg(6),
                        Bytes.ape("Title", "T"),
                        "LYRICSBEGINEAL00001A000020LYRICS200",
                        Bytes.id3v1("T", "A", 1, 1)),
                Files.readAllBytes(AudioFiles.mp3(folder.resolve("a.mp3"), 0.1, "TITLE=T")),
                Bytes.riff(
                        "RIFF",
                        "WAVE",
                        Bytes.wavFormat(),
                        Bytes.riff("LIST", "INFO", Bytes.riff("INAM", "T")),
                        Bytes.riff("data", new byte[80]),
                        Bytes.riff("id3 ", tag)),
                Bytes.of(part, part),
                Bytes.dsf(tag),
                Bytes.dff(
                        dffChunk("DSD ", new byte[80]),
                        dffChunk("DIIN", dffChunk("DITI", big(1, 4), "T")),
                        dffChunk("ID3 ", tag))));
        Map<String, String> encoded = new TreeMap<>(Map.of(
                "a.m4a",
                "-metadata track=1",
                "b.m4a",
                "-c:a alac",
                "c.m4a",
                "-movflags frag_keyframe+empty_moov",
                "a.wma",
                "-metadata album=A",
                "a.ogg",
                "-c:a libvorbis",
                "a.aiff",
                "-write_id3v2 1"));
        for (Map.Entry<String, String> file : encoded.entrySet()) {
            files.add(Files.readAllBytes(encode(file.getKey(), "-t 0.02 -fflags +bitexact " + file.getValue())));
        }
        return files;
    }
}
