package musiclist.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.testing.Ml;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the commands do with Wave64, CAF, Matroska, WebM and AC-3. */
class ContainersIT extends FormatsFixture {
    private Ml ml;

    @BeforeEach
    void makeLibrary() throws IOException {
        ml = new Ml(Files.createDirectory(folder.resolve("user")))
                .env("PATH", String.valueOf(Programs.require("ffmpeg").getParent()));
    }

    private void scan() {
        ml.run("scan", ml.root().toString());
    }

    private List<Path> copyAs(String format) throws IOException {
        Path out = Files.createDirectory(folder.resolve(format));
        ml.run("copy", "Show", "--to", out.toString(), "--as", format);
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void convertsEachToAFlacFileWithTheSameSamples() throws IOException {
        String tone = "-ar 8001 -t 1 -af aformat=s32 ";
        String md5 = sound(ffmpeg("a.flac", tone)).fingerprint();
        ml.write("Band/Show/1.mka", ffmpeg("a.mka", tone + "-c:a flac"));
        ml.write("Band/Show/2.w64", ffmpeg("a.w64", tone + "-c:a pcm_s24le -seekable 0"));
        ml.write("Band/Show/3.caf", ffmpeg("a.caf", tone + "-c:a pcm_s24be -seekable 0"));
        ml.write("Band/Show/4.caf", ffmpeg("b.caf", tone + "-c:a alac"));
        scan();

        assertThat(ml.run("verify", "Show").out()).contains("1 ok, 3 unchecked");
        assertThat(copyAs("flac"))
                .hasSize(4)
                .allSatisfy(
                        copy -> assertThat(read(copy).stream().fingerprint()).isEqualTo(md5));
    }

    @Test
    void thePaddingOfWave64IsNoDamage() throws IOException {
        ml.write("Band/Show/1.w64", ffmpeg("a.w64", "-c:a pcm_s24le -af atrim=end_sample=1001"));
        scan();

        assertThat(ml.run("verify", "Show").out()).contains("decodes without error");
    }

    @Test
    void verifyFindsAMissingEnd() throws IOException {
        for (String name : List.of("1.mka", "2.w64", "3.caf")) {
            byte[] whole = ffmpeg(name, "-c:a pcm_s16le");
            ml.write("Band/Show/" + name, Arrays.copyOf(whole, whole.length / 2));
        }
        scan();

        assertThat(ml.run(1, "verify", "Show").out()).contains("3 corrupt");
    }

    @Test
    void theHeadersThatSoxRepeatsOnAPipeAreNoAudio() throws IOException {
        String tone = "-ar 8000 -t 1 -af aformat=s32 ";
        String md5 = sound(ffmpeg("a.flac", tone)).fingerprint();
        ml.write(
                "Band/Show/1.w64",
                piped(stating(ffmpeg("a.w64", tone + "-c:a pcm_s24le"), 16, Bytes.little(23, 8)), 24));
        ml.write("Band/Show/2.caf", piped(stating(ffmpeg("a.caf", tone + "-c:a pcm_s24be"), 4, Bytes.big(4, 8)), 16));
        scan();

        assertThat(ml.json("find", "--tracks").findValuesAsText("seconds")).containsExactly("1.0", "1.0");
        assertThat(copyAs("flac"))
                .hasSize(2)
                .allSatisfy(
                        copy -> assertThat(read(copy).stream().fingerprint()).isEqualTo(md5));
    }

    @Test
    void audioBehindTheStatedSizeIsNotLeftOutOfACopy() throws IOException {
        ml.write("Band/Show/1.w64", stating(ffmpeg("a.w64", ""), 16, Bytes.little(4024, 8)));
        ml.write("Band/Show/2.caf", stating(ffmpeg("a.caf", ""), 4, Bytes.big(4004, 8)));
        scan();

        assertThat(ml.run(1, "copy", "Show", "--to", folder.resolve("out").toString(), "--as", "flac")
                        .out())
                .contains("2 failed", "behind the audio that its header states");
    }

    @Test
    void verifyFindsAPartOfMatroskaThatFfmpegPassesOver() throws IOException {
        byte[] mka = ffmpeg("a.mka", "-c:a pcm_s16le");
        Arrays.fill(mka, mka.length / 2, mka.length / 2 + 20_000, (byte) 0);
        ml.write("Band/Show/1.mka", mka);
        scan();

        assertThat(ml.run(1, "verify", "Show").out()).contains("1 corrupt");
    }

    @Test
    void aMatroskaTrackMayBeShorterThanItsFile() throws IOException {
        double seconds = sound(ffmpeg("a.flac", "")).seconds();
        ml.write("Band/Show/1.mka", ffmpeg("a.mka", "-c:a flac -output_ts_offset 100"));
        ml.write(
                "Band/Show/2.mka",
                ffmpeg("b.mka", "-filter_complex asplit[a][b];[b]apad=pad_dur=6[c] -map [a] -map [c] -c:a flac"));
        scan();

        assertThat(ml.json("find", "--tracks").findValues("seconds"))
                .hasSize(2)
                .allSatisfy(length -> assertThat(length.asDouble()).isCloseTo(seconds, within(0.15)));
        assertThat(copyAs("flac")).hasSize(2);
    }

    @Test
    void aSecondAudioTrackIsNotLeftOutInSilence() throws IOException {
        ml.write("Band/Show/one.mka", ffmpeg("a.mka", "-c:a flac"));
        ml.write("Band/Show/two.mka", ffmpeg("b.mka", "-map 0 -map 0 -c:a flac"));
        scan();
        assertThat(ml.run("copy", "--to", folder.resolve("out").toString(), "--as", "flac")
                        .err())
                .contains("two.mka: converted without its audio tracks after the first")
                .doesNotContain("one.mka");
    }

    @Test
    void gainSaysThatAFileIsCutShort() throws IOException {
        Map<String, String> codecs = Map.of("1.ogg", "", "2.opus", "", "3.latm", "-c:a aac -f latm");
        for (Map.Entry<String, String> codec : codecs.entrySet()) {
            byte[] whole = ffmpeg(codec.getKey(), "-ar 48000 -ac 2 " + codec.getValue());
            ml.write("Band/Show/" + codec.getKey(), Arrays.copyOf(whole, whole.length - 101));
        }
        scan();
        assertThat(ml.run(1, "gain", "--where", "Show", "--json").json().findValuesAsText("problem"))
                .hasSize(3)
                .allMatch(problem -> problem.contains("cut short"));
    }

    @Test
    void importsOneWebmFileByItsContent() throws IOException {
        Path download = Files.write(folder.resolve("song.webm"), ffmpeg("a.webm", ""));
        ml.write("Band/Show/1.mka", ffmpeg("a.mka", ""));
        scan();

        ml.run("import", download.toString(), "--to", ml.root().toString(), "--artist", "Band", "--yes");

        assertThat(ml.json("find", "--tracks").findValuesAsText("key")).contains("song.webm");
    }

    /** Repeats a file's header. Takes the size of the data chunk's own header. */
    private static byte[] piped(byte[] stale, int chunkHeader) {
        byte[] header = Arrays.copyOf(stale, dataAt(stale) + chunkHeader);
        return Bytes.of(header, stale, header);
    }

    /** Writes a size at an offset in the data chunk. */
    private static byte[] stating(byte[] file, int offset, byte[] size) {
        System.arraycopy(size, 0, file, dataAt(file) + offset, size.length);
        return file;
    }

    private static int dataAt(byte[] file) {
        return new String(file, ISO_8859_1).indexOf("data");
    }

    @Test
    void mp3InAContainerIsNoMp3File() throws IOException {
        ml.write("Band/Show/1.mka", ffmpeg("a.mka", "-c:a mp3"));
        ml.write("Band/Show/2.caf", ffmpeg("a.caf", "-c:a mp3"));
        scan();

        Ml.Result refusal = ml.run(1, "tag", "TITLE=New", "--where", "Show", "--yes");

        assertThat(refusal.out() + refusal.err())
                .contains("cannot write the tags of Matroska", "cannot write the tags of CAF");
        assertThat(copyAs("mp3"))
                .extracting(copy -> copy.getFileName().toString())
                .containsExactly("1.mp3", "2.mp3");
    }

    @Test
    void convertsABroadcastThatBeginsInsideAFrame() throws IOException {
        for (String name : List.of("1.ac3", "2.latm", "3.aac")) {
            byte[] whole = ffmpeg(name, "-ac 6");
            ml.write("Band/Show/" + name, Arrays.copyOfRange(whole, 300, whole.length));
        }
        scan();

        assertThat(copyAs("flac"))
                .hasSize(3)
                .allSatisfy(copy -> assertThat(read(copy).stream().channels()).isEqualTo(6));
    }

    @Test
    void onlyWebmWithoutVideoIsATrack() throws IOException {
        ml.write("Band/Sound/a.WEBM", ffmpeg("a.webm", ""));
        ml.write(
                "Band/Video/a.webm",
                ffmpeg("b.webm", "-filter_complex color=s=16x16:d=0.1 -c:v libvpx -c:a libvorbis"));
        scan();

        JsonNode tracks = ml.json("find", "--tracks");

        assertThat(tracks.findValuesAsText("format")).containsExactly("OPUS");
        assertThat(tracks.findValuesAsText("title")).containsExactly("Süd");
        assertThat(ml.run("find", "Video").out()).contains("WEBM");
    }

    @Test
    void theSoundOfAVideoBesideItIsASideFile() throws IOException {
        byte[] ac3 = ffmpeg("a.ac3", "");
        for (String video : List.of("Disc/VIDEO_TS/VTS_01_1.VOB", "Film/show.mkv", "Surround/bonus.mkv")) {
            ml.write("Band/" + video, "video");
        }
        for (String sound : List.of("Disc/sound.ac3", "Film/Show DELAY 0ms.ac3", "Surround/01.ac3")) {
            ml.write("Band/" + sound, ac3);
        }
        scan();

        assertThat(ml.json("find", "--tracks").findValuesAsText("key")).containsExactly("01.ac3");
        assertThat(ml.run("find", "Film").out()).contains("MKV");
    }
}
