package musiclist.work.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import musiclist.testing.AudioFiles;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What verify says when a file holds other audio than the catalog had. */
class OtherAudioTest extends VerifyFixture {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void otherAudioIsNeverRetagged(int scans) {
        ml.write(ALBUM + "a.md5", FileMd5.of(track("1.flac", 1)) + " *1.flac");
        scan();
        for (int round = 0; round <= scans; round++) {
            track("1.flac", 2, "TITLE=Take " + round);
            if (round < scans) {
                scan();
            }
        }
        assertThat(titles("verified:never")).containsExactly("Pier");
        assertThat(verify(1)).containsOnly(entry("1.flac", "corrupt"));
        scan();
        assertThat(verify(1, "detail").get("1.flac")).contains("other audio", "0:02 instead of 0:01");

        track("1.flac", 1, "TITLE=The first again");
        assertThat(verify(0)).containsOnly(entry("1.flac", "retagged"));
    }

    @Test
    void withoutAChecksumFileAScanAcceptsTheNewAudio() throws IOException {
        track("1.flac", 1);
        AudioFiles.mp3(ml.path(ALBUM + "2.mp3"), 1);
        Path cut = AudioFiles.mp3(ml.path(ALBUM + "3.mp3"), 2);
        noise("4.wav", 1);
        scan();
        track("1.flac", 2);
        AudioFiles.mp3(ml.path(ALBUM + "2.mp3"), 2);
        cut(cut, 2000);
        noise("4.wav", 1, "-y", "-t", "0.5");
        assertThat(verify(1).values()).hasSize(4).containsOnly("corrupt");

        scan();
        assertThat(verify(0, "detail").values()).allMatch(detail -> detail.contains("other audio"));
        assertThat(verify(0, "detail").values()).noneMatch(detail -> detail.contains("other audio"));
    }

    @Test
    void aWavFileIsComparedWithTheSamplesThatVerifyDecoded() throws IOException {
        Path file = noise("1.wav", 1);
        scan();
        assertThat(verify(0)).containsOnly(entry("1.wav", "unchecked"));
        assertThat(verify(0)).containsOnly(entry("1.wav", "unchecked"));
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(flip(file, 20), time);
        scan();

        assertThat(verify(1)).containsOnly(entry("1.wav", "corrupt"));
    }

    @Test
    void aWavFileIsRetaggedOnlyWithItsProvenSamples() {
        ml.write(
                ALBUM + "a.md5",
                FileMd5.of(noise("1.wav", 1)) + " *1.wav\n" + FileMd5.of(noise("2.wav", 2)) + " *2.wav");
        scan();
        ml.run("verify");
        noise("1.wav", 1, "-y", "-metadata", "title=Tide");
        noise("2.wav", 3, "-y", "-metadata", "title=Tide");
        scan();

        assertThat(verify(1)).containsOnly(entry("1.wav", "retagged"), entry("2.wav", "corrupt"));
    }

    @Test
    void aFingerprintInTheFormOfAnMd5LineStillSpeaksOfTheAudio() {
        track("1.flac", 1);
        ml.write(ALBUM + "a.ffp", WRONG + " *1.flac");
        scan();

        assertThat(verify(1)).containsOnly(entry("1.flac", "corrupt"));
    }

    @Test
    void filesThatChangedNamesBeforeTheFirstScanAreNotRetagged() {
        ml.write(
                ALBUM + "a.md5",
                FileMd5.of(track("1.flac", 1)) + " *2.flac\n" + FileMd5.of(track("2.flac", 2)) + " *1.flac");
        scan();

        assertThat(verify(1).values()).containsExactly("corrupt", "corrupt");
        assertThat(verify(1, "detail").get("1.flac")).contains("under the name 2.flac");
    }

    @ParameterizedTest
    @CsvSource({"show.html, <p>, <br />", "show.rtf, '', \\par", "show.hash, '', ''"})
    void aFingerprintCountsInOtherKindsOfText(String name, String before, String after) {
        track("1.flac", 1);
        ml.write(ALBUM + name, before + "1.flac:" + WRONG + after + "\n");
        scan();

        assertThat(verify(1)).containsOnly(entry("1.flac", "corrupt"));
    }

    @Test
    void audioBehindAStaleWavHeaderGetsARemark() throws IOException {
        Files.write(noise("1.wav", 1), new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, StandardOpenOption.APPEND);
        scan();

        assertThat(verify(0, "detail").get("1.wav")).contains("9 stray bytes after the audio");
    }

    @Test
    void aFileThatTheScanFoundCutShortIsCorruptEvenIfTheRestDecodes() throws IOException {
        cut(noise("1.au", 1), 4000);
        scan();

        assertThat(verify(1)).containsOnly(entry("1.au", "corrupt"));
    }
}
