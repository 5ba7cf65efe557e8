package musiclist.work.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.plugin.Plugins;
import musiclist.safety.Tripwire;
import musiclist.scan.Scanner;
import musiclist.search.query.Query;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to the destination, the source or a second copy while a copy runs. */
class ChangedDuringCopyTest extends CopyFixture {
    @BeforeEach
    void makeThreeAlbums() {
        tracks("A/One/1.flac", "B/Two/1.flac", "C/Three/1.flac");
        scan();
    }

    @ParameterizedTest
    @CsvSource({"usb,Copying", "usb/trade,Copying", "usb,Planning", "usb/trade,Planning"})
    void nothingIsWrittenBelowAnEmptyMountPoint(String to, String activity) throws Exception {
        Path usb = Files.createDirectory(ml.folder().resolve("usb"));
        Assumptions.assumeTrue(succeeds("mount", "-t", "tmpfs", "tmpfs", usb.toString()), "this user cannot mount");
        try {
            assertThatThrownBy(() -> copyWith(to, activity, () -> Programs.run(ml.folder(), "umount", "-l", usb)))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("was unmounted");
            assertThat(usb).isEmptyDirectory();
        } finally {
            succeeds("umount", "-l", usb.toString());
        }
    }

    @Test
    void aReplacedDestinationStopsTheCopy() {
        assertThatThrownBy(() -> copyWith("out", "Copying", () -> {
                    Files.move(out(""), ml.folder().resolve("old"));
                    Files.createDirectory(out(""));
                }))
                .hasMessageContaining("replaced");
        assertThat(out("")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Listing", "Planning", "Copying"})
    void aSourceThatGoesOfflineStopsTheCopyAndErasesNothing(String activity) throws IOException {
        copy("title=Two");
        assertThatThrownBy(() -> copyWith(
                        "out", activity, () -> Files.move(ml.root(), ml.folder().resolve("shelf"))))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("went away");
        assertThat(copies()).containsExactly("B/Two/1.flac");
        assertThat(albums("title")).hasSize(3);
    }

    @Test
    void aSecondCopyIsRefused() throws IOException {
        List<String> said = new ArrayList<>();
        copyWith("out", "Copying", () -> said.add(copy(1).err()));
        assertThat(said).singleElement().asString().contains("another ml is copying to");
        assertThat(copies()).containsExactly("A/One/1.flac", "B/Two/1.flac", "C/Three/1.flac");
    }

    @Test
    void theLockFileOfAKilledCopyBlocksNothing() throws IOException {
        ml.write("../out/.ml-copy.lock", "");
        copy();
        assertThat(copies()).containsExactly("A/One/1.flac", "B/Two/1.flac", "C/Three/1.flac");
    }

    /** Copies everything, and lets the event happen at the first progress report of the activity. */
    private void copyWith(String to, String activity, Executable event) {
        Clock clock = Clock.systemUTC();
        Catalog catalog = new Catalog(ml.home(), clock, Monitor.SILENT::warn);
        Path none = ml.folder().resolve("no plugins");
        new AlbumCopier(
                        catalog,
                        new Scanner(catalog, new Plugins(none, none, Monitor.SILENT), clock),
                        List::of,
                        none,
                        clock)
                .run(
                        new CopyRequest(ml.folder().resolve(to), null, null, 0, false, false, false, 1),
                        library -> library.albums(Query.ALL),
                        null,
                        new Unheard(),
                        new Tripwire(activity, () -> Assertions.assertDoesNotThrow(event), false));
    }

    private static boolean succeeds(String... command) throws IOException, InterruptedException {
        Programs.require(command[0]);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getInputStream().readAllBytes();
        return process.waitFor() == 0;
    }

    private static final class Unheard implements CopyListener {
        @Override
        public void leftOut(CatalogAlbum album, Path folder, long bytes) {}

        @Override
        public void collided(List<CopyResult> files) {}

        @Override
        public void withheld(CatalogAlbum album) {}

        @Override
        public void offline(CatalogAlbum album, Disk disk, List<CopyResult> files) {}

        @Override
        public void albumFinished(CatalogAlbum album, List<CopyResult> files) {}
    }
}
