package musiclist.work.copy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.AudioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares conversions with flac, metaflac and ffprobe. */
class ConvertTest extends ConvertFixture {
    private static final String CUE = """
            PERFORMER "Band"
            TITLE "Night"
            FILE "image.flac" WAVE
              TRACK 01 AUDIO
                TITLE "One"
                INDEX 01 00:00:00
              TRACK 02 AUDIO
                TITLE "Two/2"
                PERFORMER "Guest"
                INDEX 01 00:01:07
              TRACK 03 AUDIO
                TITLE "Three"
                INDEX 01 00:02:31
            """;

    @ParameterizedTest
    @CsvSource({"mp3,flac", "opus,flac", "flac,m4a", "opus,mp3"})
    void keepsTagsAndCoverAndFillsInTheRest(String format, String from) throws IOException {
        Path cover = picture("../cover.png");
        ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "sine=d=1",
                "-i",
                cover,
                "-map",
                "0",
                "-map",
                "1",
                "-c:v",
                "copy",
                "-disposition:v",
                "attached_pic",
                "-metadata",
                "title=Æ=1; #2",
                "-metadata",
                "composer=Someone",
                ml.path("Band/1977-05-08, Hall/07 x." + from));
        scan();
        assertThat(copy("--as", format).err()).doesNotContain("cover");
        Path made = out("Band/1977-05-08, Hall/07 x." + format);
        assertThat(tags(made))
                .contains(
                        "title=Æ=1; #2", "composer=Someone", "artist=Band", "album=Hall", "date=1977-05-08", "track=7")
                .noneMatch(tag -> tag.startsWith("major_brand"));
        ffmpeg("-i", made, "-map", "0:v", "-c", "copy", "got.png");
        assertThat(ml.folder().resolve("got.png")).hasSameBinaryContentAs(cover);
        assertThat(Files.getLastModifiedTime(made).toMillis())
                .isEqualTo(Files.getLastModifiedTime(ml.path("Band/1977-05-08, Hall/07 x." + from))
                        .toMillis());
        assertThat(statuses(copy("--as", format, "--json"))).containsExactly("present");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "opus", "flac"})
    void takesTagsFromOggAndACoverFromTheFolder(String format) {
        ffmpeg("-f", "lavfi", "-i", "sine=d=1", "-metadata", "composer=Someone", ml.path("A/x/1.ogg"));
        picture("A/x/Folder.jpg");
        scan();
        copy("--as", format, "--name", "{number}");
        assertThat(tags(out("01." + format))).contains("composer=Someone", "artist=A", "comment=Cover (front)");
    }

    @Test
    void splitsAnImageSampleExactly() throws IOException {
        Path image = ml.path("A/x/image.flac");
        ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "anoisesrc=d=3:r=44100",
                "-ac",
                "2",
                "-sample_fmt",
                "s16",
                "-metadata",
                "title=Night",
                image);
        ml.write("A/x/image.cue", CUE);
        Stream.of("image.md5", "ffp.txt", "info.txt").forEach(name -> ml.write("A/x/" + name, "text"));
        scan();
        copy("--as", "flac");
        List<String> parts = List.of("A/x/01 One.flac", "A/x/02 Two_2.flac", "A/x/03 Three.flac");
        assertThat(copies()).hasSize(4).containsAll(parts).contains("A/x/info.txt");
        assertThat(parts.stream()
                        .map(part -> run("metaflac", "--show-total-samples", out(part))
                                .strip()))
                .containsExactly("48216", "58212", "25872");
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String part : parts) {
            run("flac", "-t", out(part));
            joined.writeBytes(samples(out(part)));
        }
        assertThat(joined.toByteArray()).isEqualTo(samples(image));
        assertThat(tags(out(parts.get(1))))
                .contains("title=Two/2", "artist=Guest", "album_artist=Band", "album=Night", "track=2");
        Files.delete(out(parts.get(1)));
        assertThat(statuses(copy("--as", "flac", "--json")))
                .containsExactly("present", "present", "converted", "present");
    }

    @Test
    void aCoverThatIsCutShortGoesAlongAsItIs() throws IOException {
        flac("A/x/1.flac", 1);
        byte[] whole = Files.readAllBytes(picture("../whole.jpg"));
        Path cover = ml.write("A/x/cover.jpg", Arrays.copyOf(whole, whole.length / 2));
        scan();
        assertThat(copy("--as", "opus").err()).contains("is damaged or cut short");
        ffmpeg("-i", out("A/x/1.opus"), "-an", "-c", "copy", "got.jpg");
        assertThat(ml.folder().resolve("got.jpg")).hasSameBinaryContentAs(cover);
    }

    @Test
    void saysWhenConversionsOutgrowTheFit() {
        ffmpeg("-f", "lavfi", "-i", "anoisesrc=d=5:r=44100", ml.path("A/x/1.wav"));
        scan();
        assertThat(copy("--as", "flac", "--fit", "380K").err()).contains("more than --fit allows");
        assertThat(copy("--as", "flac", "--fit", "1M").err()).doesNotContain("more than");
    }

    @ParameterizedTest
    @CsvSource({"mp3,'48000,2'", "opus,'48000,2'", "flac,'96000,6'"})
    void takesHighResolutionSurround(String format, String shape) {
        Path source = ml.path("A/x/1.wav");
        ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "sine=d=1:r=96000",
                "-af",
                "aformat=channel_layouts=5.1(side)",
                "-c:a",
                "pcm_s24le",
                source);
        scan();
        assertThat(copy("--as", format).err().contains("mixed down")).isEqualTo(!format.equals("flac"));
        Path made = out("A/x/1." + format);
        assertThat(run(
                        "ffprobe",
                        "-v",
                        "error",
                        "-show_entries",
                        "stream=sample_rate,channels",
                        "-of",
                        "csv=p=0",
                        made))
                .startsWith(shape);
        if (format.equals("flac")) {
            assertThat(ffmpeg("-i", source, "-c:a", "pcm_s24le", "-f", "md5", "-"))
                    .isEqualTo("MD5=" + run("metaflac", "--show-md5sum", made));
        }
    }

    @Test
    void anApeTagBehindMp3IsNoDamage() throws IOException {
        Path source = AudioFiles.mp3(ml.path("A/x/1.mp3"), 1);
        ffmpeg("-f", "lavfi", "-i", "sine=d=0.1", "-metadata", "title=From APE", "tagged.wv");
        String tagged = Files.readString(ml.folder().resolve("tagged.wv"), ISO_8859_1);
        Files.writeString(source, tagged.substring(tagged.indexOf("APETAGEX")), ISO_8859_1, StandardOpenOption.APPEND);
        scan();
        copy("--as", "opus");
        assertThat(tags(out("A/x/1.opus"))).contains("title=From APE");
    }

    @Test
    void takesAnyFileName() throws IOException {
        tracks("A/x/-i.flac", "A/x/a:b %03d.flac", "A/x/Bj\udcf6rk.flac");
        scan();
        copy("--as", "mp3", "--keep-names");
        assertThat(copies()).containsExactly("A/x/-i.mp3", "A/x/Bj\udcf6rk.mp3", "A/x/a:b %03d.mp3");
        assertThat(ml.home().resolve("converting")).isEmptyDirectory();
    }

    @Test
    void copiesWhatHasTheFormatAndWarnsOfLossyFlac() {
        Path source = AudioFiles.mp3(ml.path("A/x/1.mp3"), 1);
        ml.write("A/x/x.md5", "text");
        scan();
        copy("--as", "mp3");
        assertThat(out("A/x/1.mp3")).hasSameBinaryContentAs(source);
        assertThat(out("A/x/x.md5")).exists();
        assertThat(copy("--as", "flac").err()).contains("1 file of lossy audio");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flipped", "cut", "wrong md5", "no audio"})
    void aDamagedSourceIsAFailure(String damage) throws IOException {
        Path source = ml.path("A/x/1.flac");
        ffmpeg("-f", "lavfi", "-i", "anoisesrc=d=2", source);
        byte[] bytes = Files.readAllBytes(source);
        switch (damage) {
            case "flipped" -> bytes[bytes.length / 2]++;
            case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length * 9 / 10);
            case "wrong md5" -> bytes[30]++;
            default -> Arrays.fill(bytes, (byte) 'x');
        }
        Files.write(source, bytes);
        tracks("A/x/2.flac");
        scan();
        assertThat(statuses(copy(1, "--as", "mp3", "--json"))).containsExactlyInAnyOrder("failed", "converted");
        assertThat(copies()).containsExactly("A/x/2.mp3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "opus"})
    void knowsItsOwnConversionsOnly(String format) throws IOException {
        ffmpeg("-f", "lavfi", "-i", "anoisesrc=d=4", ml.path("A/x/1.flac"));
        tracks("A/x/2.flac");
        scan();
        copy("--as", format);
        byte[] first = Files.readAllBytes(out("A/x/1." + format));
        Files.write(out("A/x/1." + format), Arrays.copyOf(first, first.length / 2));
        Files.write(out("A/x/2." + format), first);
        assertThat(statuses(copy(1, "--as", format, "--json"))).containsExactly("different", "different");
    }

    @Test
    void statesItsEstimateAndHowToGetFfmpeg() {
        flac("A/x/1.flac", 100);
        flac("A/y/1.flac", 10);
        scan();
        assertThat(copy("--as", "mp3", "--fit", "1M", "--dry-run").err())
                .contains("No room for A/x (3.1 MB)", "estimated at 260 kbit/s");
        ml.env("PATH", "");
        assertThat(copy(1, "--as", "mp3").err()).contains("apt install ffmpeg");
        assertThat(out("")).doesNotExist();
    }
}
