package musiclist.audio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static musiclist.audio.Bytes.ape;
import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.frames;
import static musiclist.audio.Bytes.id3;
import static musiclist.audio.Bytes.id3v1;
import static musiclist.audio.Bytes.mpeg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.testing.AudioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class Mp3Test extends ReadingFixture {
    @Test
    void readsVersion22() throws IOException {
        ReadResult reading = readBytes(
                id3(2, 0, frame("TT2", 0, "\0T"), frame("TCO", 0, "\0(17)Surf"), frame("PIC", 0, "x")), mpeg(9));
        assertThat(tags(reading)).isEqualTo(Map.of("TITLE", "T", "GENRE", "Rock; Surf"));
        assertThat(reading.cover()).isTrue();
    }

    @Test
    void marksOnlyLatin1AsLegacy() throws IOException {
        byte[] tag = id3(
                4,
                0,
                frame("TIT2", 0, "\0Café"),
                frame("TPE1", 0, "\1", "Ä\0父".getBytes(UTF_16)),
                frame("TALB", 0, "\2", "Ö".getBytes(UTF_16BE)),
                frame("TRCK", 0, "\0" + "3/12"));
        assertThat(readBytes(tag, mpeg(9)).tags())
                .containsExactly(
                        new Tag("TITLE", "Café", true),
                        new Tag("ARTIST", "Ä; 父", false),
                        new Tag("ALBUM", "Ö", false),
                        new Tag("TRACKNUMBER", "3/12", false));
    }

    @Test
    void joinsYearAndDay() throws IOException {
        byte[] tag = id3(3, 0, frame("TYER", 0, "\0", "1977"), frame("TDAT", 0, "\0", "0805"));
        assertThat(tags(readBytes(tag, mpeg(9)))).containsEntry("DATE", "1977-05-08");
    }

    static Stream<byte[]> unusualTags() throws IOException {
        byte[] title = frame("TIT2", 0, "\0ÿa");
        return Stream.of(
                id3(3, 0x80, "TIT2", big(3, 4), "\0\0\0ÿ\0a"),
                id3(4, 0, frame("TIT2", 0x03, big(3, 4), "\0ÿ\0a")),
                id3(3, 0, frame("TIT2", 0x80, big(3, 4), Bytes.deflated("\0ÿa"))),
                id3(4, 0, frame("TIT2", 0x09, big(3, 4), Bytes.deflated("\0ÿa"))),
                id3(3, 0x40, big(6, 4), new byte[6], title),
                id3(4, 0x40, big(6, 4), "\1\0", title),
                id3(3, 0x40, title),
                id3(4, 0, frame("PRIV", 0, "?".repeat(300)), title),
                id3(3, 0, "PRIV", big(AudioFiles.syncSafe(300), 4), "\0\0", "?".repeat(300), title),
                Bytes.of(id3(3, 0, frame("TALB", 0, "\0A")), id3(4, 0, title)),
                Bytes.of(id3(3, 0, title), "junk".repeat(3000)));
    }

    @ParameterizedTest
    @MethodSource("unusualTags")
    void readsUnusualAndMiswrittenTags(byte[] tag) throws IOException {
        ReadResult reading = readBytes(tag, mpeg(50));
        assertThat(tags(reading)).containsEntry("TITLE", "ÿa");
        assertThat(reading.stream().seconds()).isEqualTo(1.2);
        assertThat(reading.problem()).isNull();
    }

    @Test
    void refusesATagThatInflatesPastTheLimit() throws IOException {
        byte[] tag = id3(3, 0, frame("TIT2", 0x80, big(3, 4), Bytes.deflated("x".repeat(3 << 20))));
        assertThat(readBytes(tag, mpeg(9)).problem()).contains("TIT2", "1 MB");
    }

    @Test
    void fillsGapsFromTheTagsAtTheEndAndLeavesThemOutOfTheLength() throws IOException {
        String lyrics = "LYRICSBEGINEAL00010Long Album000029LYRICS200";
        ReadResult reading = readBytes(
                id3(3, 0, frame("TIT2", 0, "\0New")),
                mpeg(50),
                ape("Artist", "父"),
                lyrics,
                id3v1("Old", "Long", 5, 17));
        assertThat(tags(reading))
                .isEqualTo(Map.of(
                        "TITLE",
                        "New",
                        "ARTIST",
                        "父",
                        "ALBUM",
                        "Long Album",
                        "DATE",
                        "1999",
                        "TRACKNUMBER",
                        "5",
                        "GENRE",
                        "Rock"));
        assertThat(reading.stream().seconds()).isEqualTo(1.2);
    }

    @Test
    void believesAnEncoderHeaderThatOverstatesTheFile() throws IOException {
        byte[] whole = Files.readAllBytes(AudioFiles.mp3(folder.resolve("a.mp3"), 60, "TITLE=T"));
        ReadResult reading = readBytes(Arrays.copyOf(whole, 2000));
        assertThat(reading.stream().seconds()).isCloseTo(60, within(0.03));
        assertThat(reading.problem()).isNull();
    }

    @Test
    void addsUpFilesThatWereJoined() throws IOException {
        byte[] part = Files.readAllBytes(AudioFiles.mp3(folder.resolve("a.mp3"), 10, "TITLE=T"));
        assertThat(readBytes(part, Bytes.id3v1("T", "A", 1, 1), part, part).stream()
                        .seconds())
                .isCloseTo(30, within(0.05));
        assertThat(readBytes(part, mpeg(100)).stream().seconds()).isCloseTo(12.4, within(0.05));
        assertThat(readBytes(part, new byte[50_000]).stream().seconds()).isCloseTo(10, within(0.05));
    }

    @Test
    void readsTheLengthFromVbri() throws IOException {
        byte[] first = Bytes.of(big(0xFFFB9400L, 4), new byte[32], "VBRI", new byte[6], big(9999, 4), big(1000, 4));
        assertThat(readBytes(Arrays.copyOf(first, 384), mpeg(9)).stream().seconds())
                .isEqualTo(24);
    }

    @Test
    void countsTheFramesOfAVariableRateWithoutAHeader() throws IOException {
        assertThat(readBytes(frames(0xFFFB1400, 96, 50), mpeg(50)).stream().seconds())
                .isCloseTo(2.4, within(1e-9));
    }

    @Test
    void measuresTheFreeFormat() throws IOException {
        assertThat(readBytes(frames(0xFFFB0400, 1200, 50)).stream().seconds()).isCloseTo(1.2, within(1e-9));
    }

    @Test
    void findsFramesBehindMegabytesOfJunk() throws IOException {
        Path file = Files.move(file(new byte[3 << 19], mpeg(500)), folder.resolve("late.mp3"));
        assertThat(read(file).stream().seconds()).isCloseTo(12, within(0.2));
    }

    @Test
    void keepsTheTagsOfAFileWithoutAudio() throws IOException {
        ReadResult reading = readBytes(id3(3, 0, frame("TIT2", 0, "\0T")));
        assertThat(tags(reading)).containsEntry("TITLE", "T");
        assertThat(reading.problem()).contains("no audio");
    }
}
