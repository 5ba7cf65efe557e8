package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.AudioFiles;
import musiclist.testing.Json;
import musiclist.testing.Programs;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DupesTest extends TradeFixture {
    @Test
    void findsTheSameAudioUnderOtherNamesTagsAndOrder() throws IOException {
        long first = Files.size(flac("A/One/1.flac", 3)) + Files.size(flac("A/One/2.flac", 4));
        flac("B/Two/a.flac", 4, "TITLE=A longer file");
        flac("B/Two/b.flac", 3);
        flac("C/Other/1.flac", 5);
        scan();

        assertThat(groups("certain", "wastedBytes")).containsExactly("audio|[A/One,B/Two]|true|" + first);
        assertThat(ml.run("dupes").out()).contains("Same audio", "wasted in 1 group");
        assertThat(ml.json("dupes", "title:Other")).isEmpty();
        assertThat(ml.json("dupes", "title:Two")).hasSize(1);
    }

    @Test
    void anAllZeroFingerprintIsUnknown() {
        song("A/One/1.flac", 1, "--no-md5-sum");
        song("B/Two/1.flac", 2, "--no-md5-sum");
        scan();

        assertThat(groups()).isEmpty();
    }

    @Test
    void sharedSongsCountButSharedSilenceDoesNot() throws IOException {
        long bytes = Files.size(song("A/One/1.flac", 1));
        song("A/One/2.flac", 2);
        song("A/Sampler/1.flac", 1);
        flac("A/Sampler/2.flac", 40);
        song("B/Else/1.flac", 3);
        flac("B/Else/2.flac", 40);
        scan();

        assertThat(groups("whole", "files", "wastedBytes")).containsExactly("audio|[A/One,A/Sampler]|false|1|" + bytes);
    }

    @Test
    void lossyAlbumsNeedThreeLongFilesOrTheSameName() {
        mp3s("A/Three", 31, 32, 33);
        mp3s("B/Renamed", 33, 31, 32);
        mp3s("C/Nearly", 31, 32, 34);
        mp3s("D/Single", 40);
        mp3s("E/As long", 40);
        mp3s("F/Short", 1, 2, 3);
        mp3s("G/As short", 1, 2, 3);
        mp3s("The Same/Name", 50);
        mp3s("Same, The/name", 50);
        scan();

        assertThat(groups("certain"))
                .containsExactly("audio|[A/Three,B/Renamed]|false", "audio|[The Same/Name,Same, The/name]|false");
        assertThat(ml.run("dupes").out()).contains("Probably the same audio");
    }

    @Test
    void aShowNeedsTheSameArtistFullDateAndSitting() {
        flac("Moth/1980-01-02, Hall [AUD]/1.flac", 1);
        ml.folders("The Moth/1980-01-02, The Hall [SBD]", "Wasp/1980-01-02, Hall [SBD]");
        ml.folders("Moth/1981, Hall [AUD]", "Moth/1981, Hall [SBD]");
        ml.folders("Moth/1982-03-04, Club (early show)", "Moth/1982-03-04, Club (late show)");
        scan();

        assertThat(groups()).containsExactly("show|[Moth/1980-01-02, Hall [AUD],The Moth/1980-01-02, The Hall [SBD]]");
    }

    @Test
    void aCopyOnAShelvedDiskIsABackupAndNoWaste() throws IOException {
        flac("A/1980-01-02, Safe/1.flac", 1);
        flac("../blue/A/1980-01-02, Safe/1.flac", 1);
        flac("A/Split/1.flac", 2);
        flac("A/Split/2.flac", 3);
        flac("../blue/A/Part 1/1.flac", 2);
        flac("../blue/A/Part 2/1.flac", 3);
        flac("A/Half/1.flac", 1);
        flac("A/Half/2.flac", 4);
        flac("A/Twice/1.flac", 5);
        flac("A/Twice again/1.flac", 5);
        ml.folders("A/A tape");
        scan();
        ml.run("scan", "blue");
        Path blue = ml.folder().resolve("blue");
        Files.move(blue, blue.resolveSibling("shelved"));

        assertThat(Json.rows(ml.json("dupes", "--one-disk"), "title")).containsExactly("Half", "Twice", "Twice again");
        assertThat(Json.rows(ml.json("dupes", "safe"), "kind", "disks", "wastedBytes"))
                .containsExactly("audio|[music,blue]|0");
        assertThat(ml.run("dupes").out()).doesNotContain("Safe").contains("--backups");
        assertThat(ml.run("dupes", "--backups").out()).contains("Safe", "blue (offline)");
    }

    @Test
    void aCopyThatVerifyFoundCorruptIsNoBackup() throws IOException {
        byte[] whole = Files.readAllBytes(song("A/One/1.flac", 1));
        ml.write("../blue/A/One/1.flac", Arrays.copyOf(whole, whole.length / 2));
        scan();
        ml.run("scan", "blue");
        ml.run(1, "verify");

        assertThat(groups()).isEmpty();
        assertThat(Json.rows(ml.json("dupes", "--one-disk"), "disk")).contains("music");
    }

    @ParameterizedTest
    @CsvSource({"1, true", "200, true", "120000, true", "1, false", "120000, false"})
    void aFileThatIsCutShortIsNoBackup(int lost, boolean online) throws IOException {
        byte[] whole = Files.readAllBytes(song("A/One/1.flac", 1));
        ml.write("../blue/A/One/1.flac", Arrays.copyOf(whole, whole.length - lost));
        scan();
        ml.run("scan", "blue");
        if (!online) {
            Files.move(ml.folder().resolve("blue"), ml.folder().resolve("shelved"));
        }

        assertThat(groups()).isEmpty();
        assertThat(Json.rows(ml.json("dupes", "--one-disk"), "disk")).contains("music");
    }

    @Test
    void aCopyThatIsPackedBetterIsABackupOnceItsEndWasSeen() throws IOException {
        song("A/One/1.flac", 1, "--blocksize=192");
        song("../blue/A/One/1.flac", 1);
        scan();
        ml.run("scan", "blue");
        Path blue = ml.folder().resolve("blue");
        assertThat(ml.json("dupes", "--one-disk")).isEmpty();

        Path shelved = Files.move(blue, blue.resolveSibling("shelved"));
        assertThat(Json.rows(ml.json("dupes", "--one-disk"), "disk")).contains("music");

        Files.move(shelved, blue);
        ml.run("verify");
        Files.move(blue, shelved);
        assertThat(ml.json("dupes", "--one-disk")).isEmpty();
    }

    @Test
    void emptyFilesAndAlbumsThatVerifyFoundGoneAreNoCopies() throws IOException {
        for (String root : List.of("", "../blue/")) {
            ml.write(root + "A/Empty/1.flac", "");
            flac(root + "A/Gone/1.flac", 1);
            flac(root + "A/Safe/1.flac", 2);
        }
        scan();
        ml.run("scan", "blue");
        Files.move(ml.path("../blue/A/Gone"), ml.folder().resolve("Gone"));
        ml.run(1, "verify");

        assertThat(Json.rows(ml.json("dupes", "--one-disk", "root:music"), "title"))
                .containsExactly("Empty", "Gone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "aiff", "mp3", "m4a", "ogg", "opus", "wma", "wv", "tta"})
    void inAnyFormatOnlyTheWholeFileIsABackup(String extension) throws IOException {
        Path file = ml.path("A/Cut/1." + extension);
        Programs.run(ml.folder(), "ffmpeg", "-v", "error", "-f", "lavfi", "-i", "anoisesrc=d=3:r=48000", file);
        byte[] whole = Files.readAllBytes(file);
        ml.write("../blue/A/Cut/1." + extension, Arrays.copyOf(whole, whole.length * 9 / 10));
        scan();
        ml.run("scan", "blue");
        assertThat(Json.rows(ml.json("dupes", "--one-disk"), "disk")).contains("music");

        ml.write("../blue/A/Cut/1." + extension, whole);
        ml.run("scan", "blue");
        assertThat(ml.json("dupes", "--one-disk")).isEmpty();
    }

    private void mp3s(String album, int... lengths) {
        for (int at = 0; at < lengths.length; at++) {
            AudioFiles.mp3(ml.path(album + "/" + at + ".mp3"), lengths[at]);
        }
    }

    private List<String> groups(String... more) {
        String[] fields =
                Stream.concat(Stream.of("kind", "albums"), Stream.of(more)).toArray(String[]::new);
        return Json.rows(ml.json("dupes"), fields).stream()
                .map(row -> Slashes.without(ml.root(), row))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1.tak, 0, true", "1.tak, 1, false", "1.flac, 0, false"})
    void aFormatThatIsNotReadIsABackupByItsSize(String name, int lost, boolean backup) {
        ml.write("A/One/" + name, "x".repeat(900));
        ml.write("../blue/A/One/" + name, "x".repeat(900 - lost));
        scan();
        ml.run("scan", "blue");

        assertThat(ml.json("dupes", "--one-disk")).hasSize(backup ? 0 : 2);
    }

    @Test
    void aFaultInATagDoesNotKeepACopyFromBeingABackup() throws IOException {
        Path file = flac("A/One/1.flac", 1, "TITLE=" + "x".repeat(1_100_000));
        Files.copy(file, ml.path("../blue/A/One/1.flac"));
        scan();
        ml.run("scan", "blue");

        assertThat(ml.run("show", "root:blue").out()).contains("limit");
        assertThat(ml.json("dupes", "--one-disk")).isEmpty();
    }

    @Test
    void aPathTellsAPartFromTheWhole() {
        song("A/One/01.flac", 1);
        song("A/One/02.flac", 2);
        scan();
        song("../new/01.flac", 1);
        song("../new/02.flac", 3);

        assertThat(ml.run("dupes", "./new").out()).contains("You have a part of this recording.", "1 of 2 files");
        assertThat(ml.run("dupes", "new/01.flac").out()).contains("You have all of its audio");
    }
}
