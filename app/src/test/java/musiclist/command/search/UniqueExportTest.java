package musiclist.command.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import musiclist.testing.AudioFiles;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;

/** {@code export --unique}, with the root "music" and a second disk. */
class UniqueExportTest extends LibraryFixture {
    private static final String SHOW = "Band/1977-05-08, Leeds [AUD]";
    private static final String BACKUP = "../backup/";

    @Test
    void aBackupIsListedOnceAndTheTotalsFollow() {
        show(SHOW, 1, 2);
        show(BACKUP + SHOW, 1, 2);
        show("Glass Ferry/Harbour", 3);
        show(BACKUP + "Ferry/unsorted", 3);
        show(BACKUP + "Band/1979, Hull", 4);
        ml.folders("Band/1980, Tape [CASS]", BACKUP + "Band/1980, Tape [CASS]");
        ml.run("scan", "music", "backup");

        Ml.Result list = ml.run("export", "text", "--unique");
        assertThat(list.out())
                .containsOnlyOnce("Leeds")
                .containsOnlyOnce("Tape")
                .contains("Hull", "Harbour", "2 artists", "4 albums")
                .doesNotContain("unsorted");
        assertThat(list.err()).isEqualTo("Left out 3 backups on other disks.\n");
        assertThat(ml.run("export", "text", "root:backup", "--unique").out()).contains("Leeds", "unsorted");
    }

    @Test
    void otherSourcesFormatsDaysAndCopiesOnOneDiskStay() {
        show(SHOW, 1);
        show("Band/1977-05-08, Leeds again [AUD]", 1);
        show(BACKUP + "Band/1977-05-08, Leeds [SBD]", 1);
        show(BACKUP + "Band/1977-05-09, Leeds [AUD]", 1);
        AudioFiles.mp3(ml.path(BACKUP + SHOW + "/1.mp3"), 1);
        show("Band/1978, York", 2);
        show(BACKUP + "Band/1978, York", 3);
        ml.write("Band/1979, Hull.zip", "one");
        ml.write(BACKUP + "Band/1979, Hull.zip", "another");
        ml.run("scan", "music", "backup");

        assertThat(ml.run("export", "csv", "--unique")).isEqualTo(ml.run("export", "csv"));
    }

    @Test
    void theCompleteCopyIsKeptAndThenTheOneThatIsOnline() throws IOException {
        show(SHOW, 1, 2, 3);
        show(BACKUP + SHOW, 1, 2);
        show("Band/1978, York", 4);
        show(BACKUP + "Band/1978, York", 4);
        show("Band/1979, Hull", 5, 6);
        show(BACKUP + "Band/1979, Hull", 5);
        ml.write(BACKUP + "Band/1979, Hull/6.flac", "cut");
        ml.run("scan", "music", "backup");
        Files.move(ml.root(), ml.folder().resolve("shelf"));

        assertThat(ml.run("export", "m3u", "--unique").lines().stream()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> Slashes.forward(line).replaceAll(".*(music|backup)/.*/", "$1 ")))
                .containsExactly(
                        "music 1.flac",
                        "music 2.flac",
                        "music 3.flac",
                        "backup 4.flac",
                        "music 5.flac",
                        "music 6.flac");
    }

    @Test
    void aMarkOnAnyCopyCountsInATrade() {
        show(SHOW, 1);
        show(BACKUP + "Band/Private tape [NFT]", 1);
        show("Band/1978, York", 2, 3);
        show(BACKUP + "Band/Some night", 2);
        flac(BACKUP + "Band/Some night/3 [NFT].flac", 3);
        ml.run("scan", "music", "backup");

        assertThat(ml.run("export", "text", "--unique", "--trade", "--tracks").out())
                .contains("1 album", "0:02")
                .doesNotContain("Leeds", "Private", "0:03");
    }

    /** Files of equal length hold equal audio. */
    private void show(String folder, int... seconds) {
        for (int length : seconds) {
            flac(folder + "/" + length + ".flac", length);
        }
    }
}
