package musiclist.work.verify;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.testing.AudioFiles;
import musiclist.testing.FileMd5;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How verify finds checksum files, and the files that their lines mean. */
class ChecksumFilesTest extends VerifyFixture {
    /** Writes a file that only a checksum file can prove, and returns its fingerprint. */
    private String unproven(String key, double seconds) throws IOException {
        String fingerprint = ffp(track(key, seconds));
        withoutMd5(ml.path(ALBUM + key));
        return fingerprint;
    }

    @ParameterizedTest
    @CsvSource({
        "a.ffp, UTF-8",
        "ffp.txt, UTF-16",
        "A.MD5, windows-1252",
        "x.md5.txt, x-UTF-16LE-BOM",
        "fingerprints.txt, UTF-8",
        "a.st5, UTF-8"
    })
    void readsAnyNameAndEncoding(String name, String encoding) throws IOException {
        String hash = unproven("Köln Süd.flac", 1).toUpperCase(Locale.ROOT);
        ml.write(
                ALBUM + name,
                ("; a remark\r\n" + hash + "  [shntool]  KÖLN süd.wav\r\n").getBytes(Charset.forName(encoding)));
        scan();

        assertThat(verify(0)).containsOnly(entry("Köln Süd.flac", "ok"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.ffp, CD1\\01.flac, CD2\\01.flac",
        "a.ffp, D:\\Shows\\Pier\\CD1\\01.shn, D:\\Shows\\Pier\\CD2\\01.shn",
        "CD1/a.ffp, 01.flac, ../CD2/01.flac",
        "CD1/a.ffp, CD1/01.flac, CD2/01.flac",
        "Sums/a.ffp, CD1/01.flac, CD2/01.flac"
    })
    void tellsDiscsApart(String sheet, String first, String second) throws IOException {
        ml.write(
                ALBUM + sheet,
                first + ":" + unproven("CD1/01.flac", 1) + "\n" + second + ":" + unproven("CD2/01.flac", 2));
        scan();

        assertThat(verify(0)).containsOnly(entry("CD1/01.flac", "ok"), entry("CD2/01.flac", "ok"));
    }

    @Test
    void aDiscsOwnFileNeverMeansAnotherDisc() throws IOException {
        String hash = unproven("CD1/01.flac", 1);
        unproven("CD2/02.flac", 2);
        ml.write(ALBUM + "CD1/a.ffp", "01.flac:" + hash + "\n02.flac:" + WRONG);
        scan();

        assertThat(verify(1))
                .containsOnly(
                        entry("CD1/01.flac", "ok"), entry("CD1/02.flac", "missing"), entry("CD2/02.flac", "unchecked"));
    }

    @Test
    void oneDiscOfTwoIsOkAndTheOtherMissing() throws IOException {
        ml.write(ALBUM + "a.ffp", "CD1/01.flac:" + unproven("01.flac", 1) + "\nCD2/01.flac:" + WRONG);
        scan();

        assertThat(verify(1)).containsOnly(entry("01.flac", "ok"), entry("CD2/01.flac", "missing"));
    }

    @Test
    void aRenamedFileIsKnownByItsHash() throws IOException {
        ml.write(ALBUM + "a.ffp", "d1t01.flac:" + unproven("01 Tide.flac", 1));
        scan();

        assertThat(verify(0, "detail")).containsOnly(entry("01 Tide.flac", "matches a.ffp; a.ffp calls it d1t01.flac"));
    }

    @Test
    void aCommentedLineCountsOnlyForAFileNamedSo() throws IOException {
        track("1.flac", 1);
        ml.write(ALBUM + "a.ffp", "; old/1.flac:" + WRONG + "\n#41.flac:" + unproven("#41.flac", 2));
        scan();

        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"), entry("#41.flac", "ok"));
    }

    @Test
    void checksOtherFilesThatItNames() {
        track("1.flac", 1);
        ml.write(ALBUM + "cover.jpg", "changed");
        ml.write(
                ALBUM + "a.md5",
                FileMd5.of(ml.write(ALBUM + "info.txt", "Pier")) + " *info.txt\n" + WRONG + " *cover.jpg");
        scan();

        assertThat(verify(1))
                .containsOnly(entry("1.flac", "ok"), entry("info.txt", "ok"), entry("cover.jpg", "corrupt"));
    }

    @Test
    void noLineLeadsOutsideTheAlbum() throws IOException {
        Needs.symbolicLinks();
        track("1.flac", 1);
        Path outside = Files.writeString(ml.folder().resolve("outside"), "not the album's");
        Files.createSymbolicLink(ml.path(ALBUM + "link"), outside);
        scan();

        for (String name : List.of("../../../outside", "..\\..\\..\\outside", outside.toString(), "link")) {
            ml.write(ALBUM + "a.md5", FileMd5.of(outside) + " *" + name);
            assertThat(verify(1, "detail"))
                    .containsOnlyKeys("1.flac", "a.md5")
                    .extractingByKey("a.md5")
                    .asString()
                    .startsWith("line 1 names no file inside the album");
        }
    }

    @Test
    void whatCannotBeUsedIsNamedAndTheRestApplies() throws IOException {
        ml.write(ALBUM + "a.ffp", "1.flac:" + unproven("1.flac", 1) + "\n2.flac:" + WRONG.substring(1));
        ml.write(ALBUM + "empty.md5", "");
        ml.write(ALBUM + "huge.md5", new byte[(32 << 20) + 1]);
        ml.write(ALBUM + "about md5.txt", "Prose is no fault.");
        scan();

        Map<String, String> details = verify(1, "detail");

        assertThat(details)
                .containsOnlyKeys("1.flac", "a.ffp", "empty.md5", "huge.md5")
                .containsEntry("1.flac", "matches a.ffp");
        assertThat(details.get("a.ffp")).startsWith("line 2 is no checksum");
        assertThat(details.get("empty.md5")).isEqualTo("holds no checksum");
        assertThat(details.get("huge.md5")).contains("32 MB");
    }

    @Test
    void shntoolsCompositeIsNoMissingFile() throws IOException {
        String composite = WRONG + "  [shntool]  composite\n";
        ml.write(ALBUM + "a.st5", composite + unproven("1.flac", 1) + "  [shntool]  1.flac\n");
        scan();
        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"));
        ml.write(ALBUM + "a.st5", composite);
        assertThat(verify(0, "detail").get("a.st5")).contains("composite fingerprint fits neither");
    }

    @Test
    void checksumsInAnyTextCountBesideThoseOfAChecksumFile() throws IOException {
        ml.write(ALBUM + "a.ffp", "2.flac:" + ffp(track("2.flac", 2)));
        ml.write(ALBUM + "info.txt", "Pier\nMD5: " + WRONG + "\n1.flac:" + unproven("1.flac", 1) + "\n2.flac:" + WRONG);
        ml.write(ALBUM + "README", "3.flac  " + unproven("3.flac", 3) + "\n4.flac  " + WRONG);
        String mp3 = FileMd5.of(AudioFiles.mp3(ml.path(ALBUM + "5.mp3"), 1));
        ml.write(ALBUM + "group.nfo", "║ " + mp3 + " *5.mp3   ║\r\n");
        ml.write(ALBUM + "other source.txt", "d1t01.shn:" + WRONG);
        scan();
        assertThat(verify(1))
                .containsOnly(
                        entry("1.flac", "ok"),
                        entry("2.flac", "corrupt"),
                        entry("3.flac", "ok"),
                        entry("4.flac", "missing"),
                        entry("5.mp3", "ok"));
    }

    @Test
    void noLinkOutOfTheRootIsRead() throws IOException {
        Needs.symbolicLinks();
        track("1.flac", 1);
        Path text = Files.writeString(ml.folder().resolve("diary"), "a secret\n1.flac:" + WRONG);
        for (String name : List.of(ALBUM + "a.md5", ALBUM + "info.txt", "Tern/all.md5", "notes.txt")) {
            Files.createSymbolicLink(ml.path(name), text);
        }
        Files.createSymbolicLink(ml.path(ALBUM + "2.flac"), flac("../elsewhere/2.flac", 2));
        Files.createSymbolicLink(ml.path(ALBUM + "3.flac"), ml.path(ALBUM + "1.flac"));
        scan();
        assertThat(verify(1))
                .containsOnly(
                        entry("1.flac", "ok"),
                        entry("2.flac", "unchecked"),
                        entry("3.flac", "ok"),
                        entry("a.md5", "unchecked"),
                        entry("Tern/all.md5", "unchecked"));
        assertThat(ml.run(1, "verify").out()).contains("leads out").doesNotContain("secret");
        assertThat(ml.run(1, "checksum", "md5").out()).doesNotContain("2.flac");
    }

    @Test
    void anAlbumThatTheScanReachedThroughALinkIsVerified() throws IOException {
        Needs.symbolicLinks();
        Path file = flac("../elsewhere/1.flac", 1);
        ml.write("../elsewhere/a.md5", FileMd5.of(file) + " *1.flac");
        Files.createSymbolicLink(ml.path("Tern/Pier"), file.getParent());
        scan();
        assertThat(verify(0, "detail")).containsOnly(entry("1.flac", "matches its own MD5 and a.md5"));
    }

    @Test
    void theOneFileThatDiffersFromItsWavIsNotOk() throws IOException {
        Path wav = noise("1.wav", 1, "-bitexact");
        ml.write(ALBUM + "a.md5", FileMd5.of(wav) + " *1.wav\n" + WRONG + " *2.wav\n");
        Files.delete(wav);
        noise("1.flac", 1, "-sample_fmt", "s16");
        Path second = noise("2.flac", 2, "-sample_fmt", "s16");
        scan();
        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"), entry("2.flac", "unchecked"));
        ml.write(ALBUM + "a.ffp", "2.flac:" + ffp(second));
        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"), entry("2.flac", "ok"));
    }

    @Test
    void retaggedNamesItsProof() throws IOException {
        Path file = track("1.flac", 1);
        ml.write(ALBUM + "a.md5", WRONG + " *1.flac");
        scan();
        assertThat(verify(0, "detail").get("1.flac")).contains("the fingerprint in the catalog");
        ml.write(ALBUM + "a.ffp", "1.flac:" + ffp(file));
        assertThat(verify(0, "detail").get("1.flac")).endsWith("the audio matches a.ffp");
    }
}
