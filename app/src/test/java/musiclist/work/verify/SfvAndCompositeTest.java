package musiclist.work.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

class SfvAndCompositeTest extends RipFixture {
    @Test
    void writesWhatCksfvAccepts() {
        wav("01 a b.wav", disc.get(0));
        wav("CD2/02.wav", disc.get(1));
        assertThat(statuses(0)).isEqualTo("unchecked unchecked");
        ml.run(0, "checksum", "sfv", "--write");
        Programs.run(album(), "cksfv", "-f", "Pier.sfv");
        assertThat(statuses(0)).isEqualTo("ok ok");
    }

    @Test
    void anSfvIsOfTheWholeFile() throws IOException {
        Path flac = toFlac(wav("01.wav", disc.get(0)));
        Path converted = wav("02.wav", disc.get(1));
        ml.write(
                ALBUM + "a.sfv",
                "; old\r\r\n\"01.flac\" " + crc(Files.readAllBytes(flac)) + "\r\r\n02.wav "
                        + crc(Files.readAllBytes(converted)) + "\n03.wav 12345678\n");
        toFlac(converted);
        assertThat(statuses(1)).isEqualTo("ok ok missing");
        assertThat(verify(1, "detail").get("02.flac")).contains("matches its own MD5 and a.sfv");
        assertThat(ml.run(0, "tag", "--where", "Pier", "COMMENT=wet", "--yes").err())
                .contains("a.sfv");
        assertThat(statuses(1)).isEqualTo("retagged ok missing");
    }

    @Test
    void datesAndSizesInATextAreNoChecksums() throws IOException {
        Path first = wav("01.wav", disc.get(0));
        ml.write(ALBUM + "info.txt", "Taped on 19770508\n01.wav 23456789\nThe deck is a deadbeef\n");
        assertThat(statuses(0)).isEqualTo("unchecked");
        ml.write(ALBUM + "info.txt", "01.wav " + crc(Files.readAllBytes(first)) + "\nI lost 02.wav 19770508\n");
        assertThat(statuses(0)).isEqualTo("ok");
    }

    @Test
    void compareFindsAnAlbumByItsSfv() {
        wavs("", disc);
        assertThat(statuses(0)).startsWith("unchecked");
        Path theirs = ml.write("../theirs.sfv", ml.run(0, "checksum", "sfv").out());
        assertThat(ml.json("compare", theirs.toString()).findValuesAsText("path"))
                .contains(album().toString());
    }

    @Test
    void aCompositeProvesAllFilesOrNone() {
        wavs("", disc);
        String line = Programs.run(album(), "shntool", "hash", "-q", "-c", "01.wav", "02.wav", "03.wav", "04.wav");
        ml.write(ALBUM + "a.cfp", line);
        assertThat(statuses(0)).isEqualTo("ok ok ok ok");
        ml.write(ALBUM + "a.cfp", line.substring(0, 32));
        assertThat(statuses(0)).isEqualTo("ok ok ok ok");
        wavs("CD2/", List.of(audio(8, 5)));
        assertThat(statuses(0)).isEqualTo("ok ok ok ok unchecked");
        ml.write(ALBUM + "a.cfp", WRONG + "  [shntool]  composite");
        assertThat(verify(1)).containsEntry("a.cfp", "unchecked").doesNotContainValue("corrupt");
        ml.write(ALBUM + "a.cfp", WRONG);
        assertThat(verify(0)).containsEntry("a.cfp", "unchecked");
    }

    @Test
    void aCompositeThatDoesNotFitLeavesAProvenShowAlone() {
        toFlac(wav("01.wav", disc.get(0)));
        ml.write(ALBUM + "a.cfp", WRONG + "  [shntool]  composite");
        assertThat(statuses(0)).isEqualTo("ok unchecked");
    }

    @Test
    void anSfvOrCfpThatIsNotUnderstoodIsReportedAndFailsNothing() {
        toFlac(wav("01.wav", disc.get(0)));
        ml.write(ALBUM + "a.cfp", "");
        ml.write(ALBUM + "b.sfv", "Made by hand\n");
        ml.write("above.cfp", WRONG);
        assertThat(statuses(0)).isEqualTo("ok unchecked unchecked unchecked");
    }

    @Test
    void theArchivesThatAnAlbumCameInAreNotMissing() {
        toFlac(wav("01.wav", disc.get(0)));
        ml.write(ALBUM + "a.sfv", "pier.rar 0A1B2C3D\npier.r00 1A1B2C3D\n");
        assertThat(statuses(0)).isEqualTo("ok");
    }

    @Test
    void theCrcsInATextCountOnlyIfOneIsOfAWholeFile() throws IOException {
        Path first = wav("01.wav", disc.get(0));
        wav("02.wav", disc.get(1));
        ml.write(ALBUM + "info.txt", "01.wav " + crc(disc.get(0)) + "\n02.wav 0A1B2C3D\n");
        assertThat(statuses(0)).isEqualTo("unchecked unchecked");
        ml.write(ALBUM + "info.txt", "01.wav " + crc(Files.readAllBytes(first)) + "\n02.wav 0A1B2C3D\n");
        assertThat(statuses(1)).isEqualTo("ok corrupt");
    }
}
