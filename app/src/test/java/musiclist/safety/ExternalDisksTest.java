package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import musiclist.testing.DiskImage;
import musiclist.testing.Json;
import musiclist.testing.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Disk identity on exFAT and NTFS, where a copy can have all the times of its original. */
@ParameterizedClass
@EnumSource(DiskImage.Format.class)
class ExternalDisksTest extends ShelfFixture {
    @Parameter
    DiskImage.Format format;

    private final List<DiskImage> images = new ArrayList<>();
    private DiskImage blue;

    @BeforeEach
    void scanTheBlueDisk() throws IOException {
        disk("files", "A/a", "A/b", "A/c", "B/d", "B/e");
        blue = filledImage("blue.img");
        blue.plugIn(at("usb"));
        ml.run("scan", "usb", "--name", "Blue");
        blue.unplug();
    }

    @AfterEach
    void unplugAll() {
        images.forEach(DiskImage::close);
    }

    private DiskImage filledImage(String name) throws IOException {
        DiskImage image = DiskImage.formatted(at(name), format);
        images.add(image);
        image.plugIn(at("usb"));
        Programs.run(ml.folder(), "cp", "-r", "--preserve=timestamps", "files/A", "files/B", "usb");
        image.unplug();
        return image;
    }

    /** Plugs in a backup that lacks an album. A clone has the serial number of its original. */
    private DiskImage olderBackup(boolean clone, String mountPoint) throws IOException {
        DiskImage backup = clone ? blue.cloned(at("backup.img")) : filledImage("backup.img");
        images.add(backup);
        backup.plugIn(at(mountPoint));
        Programs.run(ml.folder(), "rm", "-r", mountPoint + "/B/e");
        return backup;
    }

    @ParameterizedTest
    @CsvSource({"false, usb", "false, other", "true, usb", "true, other"})
    void aNamedBackupTakesTurnsWithItsOriginal(boolean clone, String mountPoint) throws IOException {
        DiskImage backup = olderBackup(clone, mountPoint);
        ml.run("scan", mountPoint, "--name", "Backup");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|false|5", "Backup|true|4");
        backup.unplug();
        blue.plugIn(at("usb"));
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|true|5", "Backup|false|4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUnnamedBackupAtAnotherPathIsAnotherDisk(boolean clone) throws IOException {
        olderBackup(clone, "other");
        assertThat(ml.run("scan", "other").err().contains("may be a copy")).isEqualTo(clone);
        assertThat(roots()).containsExactly("Blue|false|5", "other|true|4");
    }

    @Test
    void anUnnamedBackupAtTheSamePathIsNeitherScannedNorEdited() throws IOException {
        olderBackup(false, "usb");
        assertThat(ml.run(1, "scan").err()).contains("another volume than \"Blue\"", "--name");
        assertThat(ml.run(1, "set", "album.title=x", "--where", "title=a").err())
                .contains("offline");
        assertThat(roots()).containsExactly("Blue|false|5");
    }

    @Test
    void pruneDoesNotMakeAnotherVolumeTheKnownDisk() throws IOException {
        olderBackup(false, "usb");
        assertThat(ml.run(1, "scan", "usb", "--prune").err()).contains("another volume than \"Blue\"");
        assertThat(roots()).containsExactly("Blue|false|5");
    }

    @Test
    void aCompleteBackupIsAnotherDiskToo() throws IOException {
        filledImage("backup.img").plugIn(at("other"));
        ml.run("scan", "other");
        assertThat(roots()).containsExactly("Blue|false|5", "other|true|5");
    }

    @Test
    void aNewDiskCanReplaceTheKnownOne() throws IOException {
        filledImage("bigger.img").plugIn(at("usb"));
        ml.run("scan", "usb", "--name", "Blue");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|true|5");
    }

    @Test
    void theSameDiskIsRecognisedAtAnotherPathWithItsTimesShifted() throws IOException {
        blue.plugIn(at("other"));
        Programs.run(
                ml.folder(),
                "find",
                "other/A",
                "other/B",
                "-type",
                "f",
                "-exec",
                "touch",
                "-r",
                "{}",
                "-d",
                "+1 hour",
                "{}",
                ";");
        assertThat(Json.row(ml.json("scan", "other"), "added", "removed")).isEqualTo("0|0");
        assertThat(roots()).containsExactly("Blue|true|5");
    }

    @Test
    void anAlbumDeletedFromTheDiskIsRemoved() throws IOException {
        blue.plugIn(at("usb"));
        Programs.run(ml.folder(), "rm", "-r", "usb/B/e");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|1");
    }
}
