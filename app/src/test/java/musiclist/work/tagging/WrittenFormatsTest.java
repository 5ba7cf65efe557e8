package musiclist.work.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenFormatsTest extends TaggingFixture {
    private static final String OLD = " -metadata title=Old -metadata artist=Kept -metadata album=Gone";

    @ParameterizedTest
    @CsvSource({
        "1.flac, ''",
        "1.mp3, -id3v2_version 3",
        "1.mp3, -id3v2_version 4 -write_id3v1 1",
        "1.ogg, -c:a libvorbis",
        "1.opus, ''",
        "1.m4a, ''",
        "1.m4a, -c:a alac -movflags +faststart",
        "1.wav, ''",
        "1.aiff, -write_id3v2 1",
        "1.wma, ''",
        "really-flac.mp3, -f flac"
    })
    void tagsAndCoversChangeAndNothingElseDoes(String name, String options) {
        Path file = encode(name, options + OLD);
        // A large image takes several Ogg pages. In WMA, ffmpeg reads none above 64 KB.
        Path cover = image("front.png", name.endsWith("wma") ? 40 : 400);
        String before = bytes(file);
        String audio = decoded(file);
        Map<String, String> tags = probed(file);
        rescan();

        change("tag", "title=Привет 日本", "GENRE=Folk", "--remove", "album");
        change("cover", "--embed", cover.toString());

        tags.remove("album");
        tags.putAll(Map.of("title", "Привет 日本", "genre", "Folk"));
        assertThat(probed(file)).containsAllEntriesOf(tags).doesNotContainKey("album");
        assertThat(decoded(file)).isEqualTo(audio);
        assertThat(allTracks("title", "artist")).containsExactly("Привет 日本|Kept");
        run("ffmpeg", "-v", "error", "-i", file, "-map", "0:v", "-c", "copy", "back.png");
        assertThat(bytes(ml.folder().resolve("back.png")).equals(bytes(cover))).isTrue();

        change("cover", "--remove");
        assertThat(bytes(file).length() < before.length() + 2000 && !bytes(file).contains("IHDR"))
                .isTrue();
        assertThat(decoded(file)).isEqualTo(audio);
        ml.script("undo", "undo", "undo");
        assertThat(bytes(file).equals(before)).isTrue();
        assertThat(allTracks("title")).containsExactly("Old");
    }

    @Test
    void theOtherBlocksOfFlacStayAndATagInFrontFollows() throws IOException {
        Path file = flac("A/x/1.flac", 2, "title=Old", "PERFORMER=a", "PERFORMER=b");
        Files.writeString(ml.folder().resolve("cue"), "FILE \"x\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n");
        run(
                "metaflac",
                "--add-seekpoint=1s",
                "--import-cuesheet-from=cue",
                "--import-picture-from=4||||" + image("back.png", 8),
                "--add-padding=100",
                file);
        String blocks = run("metaflac", "--list", "--except-block-type=VORBIS_COMMENT", file);
        String front = id3(3, frame(3, "TIT2", "\0Front"));
        Files.writeString(file, front + bytes(file), ISO_8859_1);
        rescan();

        change("tag", "TITLE=New");

        assertThat(bytes(file)).startsWith(id3(3, frame(3, "TIT2", "\0New")) + "fLaC");
        assertThat(listed(file)).isEqualTo("TITLE=New\nPERFORMER=a\nPERFORMER=b\n");
        assertThat(run("metaflac", "--list", "--except-block-type=VORBIS_COMMENT", file))
                .isEqualTo(blocks);
        run("flac", "-ts", file);
    }

    @Test
    void flacWithoutACommentBlockGetsOne() {
        Path file = flac("A/x/1.flac", 1);
        run("metaflac", "--remove-all", "--dont-use-padding", file);
        rescan();
        change("tag", "TITLE=New");
        assertThat(listed(file)).isEqualTo("TITLE=New\n");
        run("flac", "-ts", file);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void id3KeepsItsVersionItsOtherFramesAndTheTagsAtTheEnd(int version) {
        String legacy = frame(version, version == 2 ? "TP1" : "TPE1", "\0\312\350\355\356");
        String unknown = frame(version, version == 2 ? "XYZ" : "XYZW", "\377\373\0\1" + "b".repeat(200));
        String trailer = "LYRICSBEGININD0000210000021LYRICS200" + id3v1("");
        Path file = mp3(
                id3(version, legacy + frame(version, version == 2 ? "TRK" : "TRCK", "\0003/12") + unknown), trailer);

        change("tag", "TITLE=Žluťoučký", "DATE=1977-05-08", "TRACKNUMBER=4", "VENUE=a", "VENUE=b");

        assertThat(bytes(file))
                .startsWith("ID3" + (char) version)
                .contains(legacy, unknown)
                .endsWith(trailer);
        assertThat(probed(file)).containsEntry("title", "Žluťoučký").containsEntry("track", "4/12");
        assertThat(exported()).contains("DATE=1977-05-08", "VENUE=a", "VENUE=b");
        assertThat(albums("date")).containsExactly("1977-05-08");
        assertThat(attempt(1, "tag", "--id3v1", "remove", "--yes").err()).contains("Lyrics3");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void newWesternTextIsNeverTakenForTheLegacyCodePage(int version) {
        ml.write("ml.ini", "list.encoding = windows-1251\n");
        Path file = mp3(id3(version, frame(version, version == 2 ? "TP1" : "TPE1", "\0\312\350\355\356")), "");
        change("tag", "--add", "TITLE=Ærø", "ARTIST=Björk");
        assertThat(probed(file)).containsEntry("title", "Ærø");
        assertThat(allTracks("title", "artist")).containsExactly("Ærø|Кино; Björk");
    }

    @Test
    void aFirstId3v2TagStartsWithWhatId3v1Said() {
        Path file = mp3("", id3v1("Old"));

        change("tag", "ALBUM=New");
        assertThat(probed(file)).containsEntry("title", "Old").containsEntry("album", "New");
        assertThat(bytes(file)).endsWith(id3v1("Old"));
    }

    @Test
    void id3v1IsWrittenAndRemovedOnRequest() {
        Path file = mp3("", "");
        change("tag", "TITLE=" + "é".repeat(31), "TRACKNUMBER=3", "TRACKTOTAL=9", "GENRE=Rock", "--id3v1", "write");
        String tag = "TAG" + "é".repeat(30) + "\0".repeat(93) + "\3\21";
        String tagged = bytes(file);
        assertThat(tagged).endsWith(tag);
        assertThat(exported()).contains("TRACKNUMBER=3/9");
        assertThat(change("tag", "--id3v1", "write").out()).isEqualTo("Nothing to change.\n");
        change("tag", "--id3v1", "remove");
        assertThat(bytes(file) + tag).isEqualTo(tagged);
    }

    @Test
    void framesBehindDamageAreNotGivenUp() {
        Path file = mp3(id3(3, frame(3, "TIT2", "\0Old") + "?!junk" + frame(3, "TALB", "\0Hidden")), "");
        String before = bytes(file);
        assertThat(attempt(1, "tag", "TITLE=New", "--yes").err()).contains("would be lost");
        assertThat(bytes(file)).isEqualTo(before);
    }

    @Test
    void dsfGetsATagBehindItsAudio() {
        Path file = dsf();
        String audio = decoded(file);
        rescan();
        change("tag", "TITLE=New");
        assertThat(probed(file)).containsEntry("title", "New");
        assertThat(decoded(file)).isEqualTo(audio);
    }
}
