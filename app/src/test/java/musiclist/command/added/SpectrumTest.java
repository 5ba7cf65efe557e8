package musiclist.command.added;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The bundled plugin {@code spectrum}, on audio that ffmpeg makes. */
class SpectrumTest extends LibraryFixture {
    private static final String NOISE = "-f lavfi -i anoisesrc=d=2:c=pink:r=44100:a=0.3:seed=1 ";
    private static final String CD = "-sample_fmt s16 ";

    private Path album;

    @BeforeEach
    void findFfmpeg() {
        ml.env("PATH", Programs.require("ffmpeg").getParent().toString());
        album = ml.path("Band/Show/x").getParent();
    }

    @Test
    void theCutoffOfAnMp3ShowsThroughDitherClippingAndResampling() {
        ffmpeg(NOISE + "-b:a 128k -cutoff 16000 1.mp3");
        ffmpeg("-i 1.mp3 -af aresample=osf=s16:dither_method=shibata 2.flac -af volume=18dB " + CD
                + "3.flac -af aformat=s16,aresample=96000:osf=s32 4.flac");

        JsonNode tracks = draw();

        assertThat(tracks)
                .allSatisfy(track -> assertThat(track.get("cutoffHz").asInt()).isCloseTo(16000, within(400)));
        assertThat(Json.rows(tracks, "bitsUsed")).containsExactly("-", "16", "16", "24");
    }

    @Test
    void aFallingSpectrumHasNoCutoffUntilItIsUpsampled() {
        ffmpeg(NOISE + "-af lowpass=4000:p=1 " + CD + "1.flac -af lowpass=3000,lowpass=3000 " + CD + "2.flac");
        ffmpeg(
                "-i 1.flac -af pan=stereo|c0=c0|c1=-1*c0 3.flac -sample_fmt s32 4.flac -c:a pcm_f32le 5.wav -ar 96000 6.flac");

        JsonNode tracks = draw();

        assertThat(Json.rows(tracks, "cutoffHz", "bitsUsed").subList(0, 5)).containsOnly("22050|16");
        assertThat(tracks.get(5).get("cutoffHz").asInt()).isCloseTo(22050, within(600));
    }

    @Test
    void silenceAndVeryShortTracksGetAPictureButNoCutoff() {
        ffmpeg(NOISE + "-af volume=0 " + CD + "1.flac -t 0.01 " + CD + "2.flac -af atrim=end_sample=1 " + CD + "3.wav");
        ffmpeg(NOISE + "-af volume=0,aresample=osf=s16:dither_method=shibata 4.flac");

        JsonNode tracks = draw();

        assertThat(Json.rows(tracks, "cutoffHz")).containsExactly("-", "-", "-", "-");
        assertThat(tracks.get(0).get("bitsUsed").asText()).isEqualTo("0");
        assertThat(images(tracks)).allSatisfy(image -> assertThat(image).isNotEmptyFile());
    }

    @Test
    void aToneIsDrawnAtItsTimeAndFrequency() throws IOException {
        ffmpeg("-f lavfi -i sine=1000:r=8000:d=1 -af adelay=3000 1.flac");

        BufferedImage picture = ImageIO.read(images(draw()).get(0).toFile());

        // The plot is 1400 by 700 pixels, and starts at 70, 130.
        assertThat(red(picture, 70 + 1200, 130 + 525)).isGreaterThan(200);
        assertThat(red(picture, 70 + 1000, 130 + 525)).isZero();
        assertThat(red(picture, 70 + 1200, 130 + 175)).isLessThan(100);
    }

    @Test
    void eachTrackOfAnImageIsMeasuredByItself() {
        ffmpeg(NOISE + "-af volume=0:enable=lt(t\\,1.1) " + CD + "image.flac");
        ml.write("Band/Show/image.cue", """
                FILE "image.flac" WAVE
                TRACK 01 AUDIO
                INDEX 01 00:00:00
                TRACK 02 AUDIO
                INDEX 01 00:01:00
                """);

        JsonNode tracks = draw();

        assertThat(Json.rows(tracks, "cutoffHz", "bitsUsed")).containsExactly("-|0", "22050|16");
        assertThat(images(tracks)).doesNotHaveDuplicates();
        assertThat(draw("--track", "1")).containsExactly(tracks.get(0));
        assertThat(draw("--track", "2")).containsExactly(tracks.get(1));
    }

    @Test
    void aDamagedTrackIsNamedAndTheOthersAreDrawn() throws IOException {
        ffmpeg(NOISE + CD + "1.flac " + CD + "2.flac");
        Files.write(album.resolve("1.flac"), Arrays.copyOf(Files.readAllBytes(album.resolve("1.flac")), 30_000));
        scan();

        Ml.Result result = ml.run(1, "spectrum", "--where", "band", "--json");

        assertThat(result.err()).contains("1.flac").doesNotContain("2.flac");
        assertThat(result.json().get(0).get("problem").asText()).contains("ends");
        assertThat(result.json().get(0).get("image").isNull()).isTrue();
        assertThat(images(result.json()).get(1)).isAbsolute().isNotEmptyFile();
    }

    @Test
    void namesDifferAlsoOnWindowsAndStayTheSame() throws IOException {
        ffmpeg(NOISE + "-t 0.1 " + CD + "a.flac");
        for (String name : List.of("Show/A", "Show/a?", "Show/a*", "Show/夜 Ночь Νύχτα 밤", "show/CD1/a", "show/CD2/a")) {
            Files.copy(album.resolve("a.flac"), ml.path("Band/" + name + ".flac"));
        }

        List<Path> images = images(draw());

        assertThat(images.stream().map(image -> image.toString().toLowerCase(Locale.ROOT)))
                .hasSize(7)
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.contains("?") || name.contains("*"));
        assertThat(images(draw())).isEqualTo(images);
    }

    @Test
    void byDefaultThePicturesStayOutOfTheAlbumAndTheCatalog() {
        ffmpeg(NOISE + "-t 0.1 " + CD + "1.flac");
        scan();

        assertThat(ml.cd(album).run("spectrum").out())
                .contains("Wrote 1 picture to " + album.resolveSibling("_spectra"));

        assertThat(album.toFile().list()).containsExactly("1.flac");
        ml.cd(ml.folder());
        assertThat(scan().get("albums").asInt()).isOne();
    }

    @Test
    void theNumberOfJobsIsCheckedAndChangesNoResult() {
        ffmpeg(NOISE + "-t 0.1 " + CD + "1.flac -t 0.2 " + CD + "2.flac");

        assertThat(draw("--jobs", "1")).hasSize(2).isEqualTo(draw("--jobs", "4"));
        for (String wrong : List.of("0", "257", "many")) {
            assertThat(ml.run(2, "spectrum", "--where", "band", "--jobs", wrong).err())
                    .contains("--jobs takes a number from 1 to 256");
        }
    }

    @Test
    void looseTracksAreNamedByTheirTitle() {
        ffmpeg(NOISE + "-t 0.1 " + CD + "1.flac " + CD + "../2.flac");

        assertThat(images(draw()))
                .map(image -> image.getParent().getFileName().toString())
                .containsExactlyInAnyOrder("Band - Show", "Band - Loose tracks");
    }

    @Test
    @Timeout(120)
    void ctrlCStopsItAndLeavesOnlyWholePictures() throws IOException {
        ffmpeg(NOISE + "-t 0.1 " + CD + "0.flac");
        for (int track = 1; track < 300; track++) {
            Files.copy(album.resolve("0.flac"), album.resolve(track + ".flac"));
        }
        scan();
        File pictures = ml.folder().resolve("pictures/Band - Show").toFile();

        CompletableFuture<Ml.Result> running =
                CompletableFuture.supplyAsync(() -> ml.run(130, "spectrum", "--where", "band", "--output", "pictures"));
        while (!pictures.exists() && !running.isDone()) {
            Thread.onSpinWait();
        }
        ml.interrupt();

        assertThat(running.join().err()).endsWith("Stopped.\n").doesNotContain("warning", "error");
        assertThat(pictures.listFiles())
                .hasSizeBetween(1, 299)
                .allSatisfy(file -> assertThat(ImageIO.read(file).getWidth()).isEqualTo(1600));
    }

    @Test
    void aPictureThatCannotBeWrittenStopsTheCommand() throws IOException {
        ffmpeg(NOISE + "-t 0.1 " + CD + "1.flac");
        scan();
        Files.writeString(ml.folder().resolve("taken"), "a file");

        assertThat(ml.run(1, "spectrum", "--where", "band", "--output", "taken").err())
                .contains("error", "taken");
    }

    private void ffmpeg(String arguments) {
        Programs.run(album, "ffmpeg", (Object[]) ("-v error " + arguments).split(" ", -1));
    }

    private JsonNode draw(String... options) {
        scan();
        return ml.script("spectrum --where band --output pictures --json " + String.join(" ", options))
                .json();
    }

    private static List<Path> images(JsonNode tracks) {
        return Json.rows(tracks, "image").stream().map(Path::of).toList();
    }

    private static int red(BufferedImage picture, int x, int y) {
        return (picture.getRGB(x, y) >> 16) & 0xff;
    }
}
