package musiclist.audio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static musiclist.audio.Bytes.frame;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

class InspectTest extends LibraryFixture {
    @Test
    void flacBlocksAgreeWithMetaflac() throws IOException {
        Path folder = ml.root();
        ffmpeg("-f lavfi -i sine=d=3 -ac 2 a.wav");
        ffmpeg("-f lavfi -i color=s=6x4 -frames:v 1 a.png");
        ml.write("a.cue", """
                CATALOG 1234567890123
                FILE "a.wav" WAVE
                TRACK 01 AUDIO
                ISRC NLA017700001
                INDEX 01 00:00:00
                TRACK 02 AUDIO
                FLAGS PRE
                INDEX 00 00:01:00
                INDEX 01 00:02:00
                """);
        Programs.run(
                folder,
                "flac",
                "-s",
                "-S1s",
                "-SX",
                "--keep-foreign-metadata",
                "--cuesheet=a.cue",
                "--picture=4||Rückseite||a.png",
                "-TA=b=c",
                "-Ta=two",
                "a.wav");

        JsonNode found = ml.json("inspect", "music/a.flac").get(0);

        String[] listed = Programs.run(folder, "metaflac", "--list", "--application-data-format=hexdump", "a.flac")
                .split("METADATA block #\\d+\n", -1);
        assertThat(Json.rows(found.get("blocks"), "type"))
                .hasSize(listed.length - 1)
                .contains("STREAMINFO", "SEEKTABLE", "VORBIS_COMMENT", "CUESHEET", "PICTURE", "APPLICATION", "PADDING");
        for (int at = 1; at < listed.length; at++) {
            assertThat(listed[at]).contains(asMetaflacLists(found.get("blocks").get(at - 1)));
        }
        assertThat(items(found)).containsExactly("Vorbis comment A|b=c|-", "Vorbis comment a|two|-");
        assertThat(ml.run("inspect", "music/a.flac").out())
                .contains("Block 0: STREAMINFO, 34 bytes", "back cover", "number 2, offset 44100");
    }

    @Test
    void anMp3ShowsEachOfItsTagsWhole() {
        byte[] id3 = Bytes.id3(
                3,
                0,
                frame("TIT2", 0, "\0", "Весёлая песня".getBytes(Charset.forName("windows-1251"))),
                frame("COMM", 0, "\1eng", "Quelle".getBytes(UTF_16), "\0\0", "Zeile 1\nZeile 2".getBytes(UTF_16)),
                frame("WXXX", 0, "\0home\0http://example.org"),
                frame("POPM", 0, "me\0\100"),
                frame("APIC", 0, "\0image/png\0\3\0", new byte[5000]),
                frame("PRIV", 0, "who\0\1\2\3"));
        ml.write("all.mp3", Bytes.of(id3, Bytes.mpeg(9), Bytes.ape("Title", "Ape"), Bytes.id3v1("Old", "A", 1, 1)));
        ml.write("one.mp3", Bytes.of(Bytes.mpeg(9), Bytes.ape("Title", "\33[2JApe")));

        assertThat(items(ml.json("inspect", "music/all.mp3").get(0)))
                .containsSubsequence(
                        "ID3v2.3 TIT2|Весёлая песня|-",
                        "ID3v2.3 COMM:Quelle:eng|Zeile 1\nZeile 2|-",
                        "ID3v2.3 WXXX:home|http://example.org|-",
                        "ID3v2.3 POPM:me|64|-",
                        "ID3v2.3 APIC|front cover, image/png|5000",
                        "ID3v2.3 PRIV:who||3",
                        "APEv2 Title|Ape|-",
                        "ID3v1.1 TITLE|Old|-");
        assertThat(ml.run("inspect", "music/one.mp3").out())
                .contains("APEv2, no ID3v1, no ID3v2")
                .doesNotContain("\33");
    }

    @Test
    void otherFormatsShowWhatTheCatalogDoesNotKeep() {
        ffmpeg("-f lavfi -i sine=d=1 -write_bext 1 -metadata originator=Deck a.wav");
        ffmpeg("-f lavfi -i sine=d=1 -metadata compilation=1 -metadata comment=Hum a.m4a");
        ffmpeg("-f lavfi -i sine=d=1 b.wav");
        ffmpeg("-f lavfi -i color=s=6x4 -frames:v 1 a.png");
        Programs.run(ml.root(), "opusenc", "--quiet", "--picture", "a.png", "b.wav", "a.opus");

        JsonNode found = ml.json("inspect", "music/a.wav", "music/a.m4a", "music/a.opus");

        assertThat(items(found.get(0))).contains("Broadcast WAV Originator|Deck|-");
        assertThat(items(found.get(1))).contains("MP4 cpil|1|-", "MP4 ©cmt|Hum|-");
        assertThat(items(found.get(2)))
                .contains("Vorbis comment METADATA_BLOCK_PICTURE|front cover, image/png|"
                        + ml.path("a.png").toFile().length());
        assertThat(found.get(2).get("vendor").asText()).startsWith("libopus");
    }

    @Test
    void aBadFileIsNamedAndTheOthersAreStillShown() {
        flac("good.flac", 1, "TITLE=Fine");
        ml.write("bad.flac", "text");

        Ml.Result result = ml.run(1, "inspect", "music", "gone.flac", "music/bad.flac", "music/good.flac");

        assertThat(result.err()).contains("it is a folder", "gone.flac: no such file");
        assertThat(result.out()).contains("not audio of a known format", "Fine");
    }

    private static List<String> asMetaflacLists(JsonNode block) {
        List<String> lines = new ArrayList<>(List.of(fill("({type})", block), fill("length: {bytes}\n", block)));
        String form = switch (block.get("type").asText()) {
            case "STREAMINFO" ->
                "minimum blocksize: {minBlockSize} |maximum blocksize: {maxBlockSize} |minimum framesize: {minFrameSize} |maximum framesize: {maxFrameSize} |sample_rate: {sampleRate} |channels: {channels}\n|bits-per-sample: {bits}\n|total samples: {samples}\n|MD5 signature: {md5}\n";
            case "SEEKTABLE" -> "seek points: {count}\n|PLACEHOLDER";
            case "VORBIS_COMMENT" -> "vendor string: {vendor}\n|comments: {comments}\n";
            case "CUESHEET" -> "media catalog number: {catalogNumber}\n|lead-in: {leadIn}\n|is CD: {cd}\n";
            case "PICTURE" ->
                "type: {pictureType} |MIME type: {mime}\n|description: {description}\n|width: {width}\n|height: {height}\n|depth: {depth}\n|colors: {colors} |data length: {imageBytes}\n";
            case "APPLICATION" -> "application ID: {id}\n";
            default -> "(PADDING)";
        };
        lines.addAll(List.of(fill(form, block).split("\\|")));
        block.path("points")
                .forEach(point -> lines.add(
                        fill("sample_number={sample}, stream_offset={offset}, frame_samples={frameSamples}\n", point)));
        for (JsonNode track : block.path("tracks")) {
            lines.add(fill("offset: {offset}\n      number: {number}", track));
            for (JsonNode index : track.get("indexes")) {
                lines.add(fill("ISRC: {isrc}\n      type: AUDIO\n      pre-emphasis: {preEmphasis}\n", track));
                lines.add(fill("offset: {offset}\n          number: {number}\n", index));
            }
        }
        return lines;
    }

    private static String fill(String form, JsonNode values) {
        return Pattern.compile("\\{(\\w+)}")
                .matcher(form)
                .replaceAll(name -> values.get(name.group(1)).asText());
    }

    private static List<String> items(JsonNode file) {
        List<String> items = new ArrayList<>();
        for (JsonNode block : file.get("tags")) {
            Json.rows(block.get("items"), "name", "value", "bytes")
                    .forEach(item -> items.add(block.get("kind").asText() + " " + item));
        }
        return items;
    }

    private void ffmpeg(String arguments) {
        Programs.run(ml.root(), "ffmpeg", (Object[]) ("-v error " + arguments).split(" ", -1));
    }
}
