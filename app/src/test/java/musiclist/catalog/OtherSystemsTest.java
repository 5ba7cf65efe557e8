package musiclist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.testing.DiskImage;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it tests the paths of Windows where they are foreign")
class OtherSystemsTest extends LibraryFixture {
    private static final String TRACK = "Glass Ferry/1977-05-08, Old Mill/01 Tide.flac";

    @ParameterizedTest
    @CsvSource({
        "D:, D:\\Glass Ferry",
        "D:\\My Music, D:\\My Music\\Glass Ferry",
        "//nas/music, \\\\nas\\music\\Glass Ferry"
    })
    void aDiskFromWindowsIsOfflineUntilAScanRecognisesIt(String root, String artist) {
        tracks(TRACK);
        scan();
        storeRoot(root);

        assertThat(albums("online", "path")).containsExactly("false|" + artist + "\\1977-05-08, Old Mill");
        assertThat(ml.run("scan").err()).contains("Passed over \"music\"", "offline");
        assertThat(ml.run("scan", "music").err()).contains("Recognised the disk \"music\"");
        assertThat(albums("online", "disk")).containsExactly("true|music");
    }

    @Test
    void aDiskFromWindowsIsForgottenByItsPath() {
        tracks(TRACK);
        scan();
        storeRoot("D:/My Music");

        ml.script("forget \"d:\\my music\\\" --yes");

        assertThat(ml.json("roots")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\\\nas\\My Music", "D:\\My Music\\"})
    void aScriptKeepsTheBackslashesOfAQuotedPath(String name) {
        flac("../" + name + "/" + TRACK, 1);

        ml.script("scan \"" + name + "\" --name \"Blue 2TB\"\r", "roots\r");

        assertThat(albums("disk", "root"))
                .containsExactly("Blue 2TB|" + ml.folder().resolve(name));
    }

    @Test
    void theHomeFolderAndExcludedFoldersMayBeWrittenWithBackslashes() {
        tracks(TRACK, "Glass Ferry/Demos/01.flac");
        ml.write("ml.ini", "list.exclude[] = Glass Ferry\\Demos\r\n");

        ml.script("scan ~\\music");

        assertThat(albums("title")).containsExactly("Old Mill");
    }

    @Test
    void anIniFileKeepsBothBackslashesOfAQuotedShare() {
        tracks(TRACK);
        ml.write("ml.ini", "list.title = \"\\\\nas\\My Music\"\r\n");
        scan();

        assertThat(ml.run("export", "text").out()).contains("\\\\nas\\My Music");
    }

    @Test
    void whatWindowsAndMacosLeaveOnADiskIsNoMusic() {
        tracks(
                TRACK,
                "$RECYCLE.BIN/S-1-5/$R1.flac",
                "System Volume Information/1.flac",
                ".Trashes/501/01.flac",
                ".Spotlight-V100/1.flac");
        ml.write("Glass Ferry/1977-05-08, Old Mill/._01 Tide.flac", "resource fork");

        assertThat(Json.row(scan(), "tracks", "problems", "skippedAudio")).isEqualTo("1|0|[]");
    }

    @Test
    void aRootTypedInAnotherCaseIsTheSameDisk() throws IOException {
        try (DiskImage image = DiskImage.formatted(ml.folder().resolve("usb.img"), DiskImage.Format.EXFAT)) {
            image.plugIn(ml.root());
            tracks("Shows/" + TRACK);

            ml.script("scan music/SHOWS", "scan music/shows", "scan music/shows/glass\\ ferry", "roots music/sHOWS");

            assertThat(albums("root"))
                    .containsExactly(ml.root().resolve("Shows").toString());
        }
    }

    /** Leaves the catalog as a restored backup from Windows has it. */
    private void storeRoot(String root) {
        try (CatalogWriter writer =
                new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).write("test", Monitor.SILENT)) {
            Disk disk = List.copyOf(writer.snapshot().disks()).get(0);
            writer.put(new Disk(
                    disk.id(),
                    disk.name(),
                    root,
                    new Volume(null),
                    null,
                    null,
                    null,
                    null,
                    disk.rules(),
                    disk.samplePaths(),
                    disk.scanned(),
                    disk.readers(),
                    List.of(),
                    List.of(),
                    List.of()));
            writer.commit();
        }
    }
}
