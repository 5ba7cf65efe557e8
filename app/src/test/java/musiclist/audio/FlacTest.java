package musiclist.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.testing.AudioFiles;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

class FlacTest extends ReadingFixture {
    @Test
    void givesTheStreamThatTheReferenceDecoderAccepts() throws IOException {
        Path file = AudioFiles.flac(folder.resolve("a/b.flac"), 200.5);
        Programs.run(folder, "flac", "-t", file);
        String md5 = Programs.run(folder, "metaflac", "--show-md5sum", file).strip();
        assertThat(read(file).stream())
                .isEqualTo(new StreamInfo("FLAC", 200.5, 8842050, 44100, 2, 16, true, Files.size(file) - 54, md5));
    }

    @Test
    void namesTagsCanonicallyAndJoinsSeveralArtists() throws IOException {
        ReadResult reading = readBytes(flac(
                1,
                "title=Ö",
                "Artist=A",
                "ARTIST=B",
                "ARTIST=A",
                "ALBUM= ",
                "YEAR=1970",
                "DATE=1971-02-03",
                "Album Artist=C",
                "TRACKNUMBER=A1",
                "COMMENT=x"));
        assertThat(tags(reading))
                .isEqualTo(Map.of(
                        "TITLE",
                        "Ö",
                        "ARTIST",
                        "A; B",
                        "DATE",
                        "1971-02-03",
                        "ALBUMARTIST",
                        "C",
                        "TRACKNUMBER",
                        "A1",
                        "COMMENT",
                        "x"));
        assertThat(reading.tags()).noneMatch(Tag::legacy);
    }

    @Test
    void keepsTheBytesOfTextThatIsNotUtf8() throws IOException {
        String latin = new String(flac(1, "TITLE=Caf#"), ISO_8859_1).replace("Caf#", "Café");
        assertThat(readBytes(latin).tags()).containsExactly(new Tag("TITLE", "Café", true));
    }

    @Test
    void fillsGapsFromAnId3TagInFront() throws IOException {
        byte[] id3 = Bytes.id3(3, 0, Bytes.frame("TIT2", 0, "\0Old"), Bytes.frame("TALB", 0, "\0Album"));
        ReadResult reading = readBytes(id3, new byte[700], flac(1, "TITLE=New"));
        assertThat(tags(reading)).isEqualTo(Map.of("TITLE", "New", "ALBUM", "Album"));
        assertThat(reading.stream().seconds()).isEqualTo(1);
    }

    @Test
    void findsTheStreamBehindJunk() throws IOException {
        assertThat(readBytes("junk", flac(1)).stream().seconds()).isEqualTo(1);
    }

    @Test
    void takesAnUnstatedLengthFromTheLastFrame() throws IOException {
        byte[] bytes = flac(30);
        Arrays.fill(bytes, 22, 42, (byte) 0);
        StreamInfo stream = readBytes(bytes).stream();
        assertThat(stream.seconds()).isEqualTo(30);
        assertThat(stream.fingerprint()).isNull();
    }

    @Test
    void rendersTheCueBlockAndNotesAPicture() throws IOException {
        Path file = AudioFiles.flac(folder.resolve("image.flac"), 100);
        Files.writeString(
                folder.resolve("a.cue"),
                "FILE \"x\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 00 01:00:00\nINDEX 01 01:02:30\n");
        Files.write(folder.resolve("a.png"), new byte[9000]);
        Programs.run(
                folder,
                "metaflac",
                "--import-cuesheet-from=a.cue",
                "--import-picture-from=3|image/png||1x1x24|a.png",
                file);
        ReadResult reading = read(file);
        assertThat(tags(reading).get("CUESHEET"))
                .containsSubsequence("TRACK 01", "TRACK 02", "INDEX 00 01:00:00", "INDEX 01 01:02:30")
                .doesNotContain("170");
        assertThat(reading.cover()).isTrue();
    }

    @Test
    void refusesAHugeTagByNameAndKeepsTheRest() throws IOException {
        ReadResult reading = readBytes(flac(1, "ALBUM=" + "x".repeat((1 << 20) + 1), "TITLE=T"));
        assertThat(reading.problem()).contains("ALBUM", "1 MB");
        assertThat(tags(reading)).isEqualTo(Map.of("TITLE", "T"));
    }

    @Test
    void keepsTheStreamOfAFileWithAnAbsurdCommentSize() throws IOException {
        ReadResult reading = readBytes(Arrays.copyOf(flac(2), 42), Bytes.big(0x84000010L, 4), "ÿÿÿ\177".repeat(4));
        assertThat(reading.problem()).contains("comment");
        assertThat(reading.stream().seconds()).isEqualTo(2);
    }
}
