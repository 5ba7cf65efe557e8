package musiclist.folder.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.DiskGoneException;
import musiclist.plugin.Plugins;
import musiclist.safety.Tripwire;
import musiclist.scan.Scanner;
import musiclist.search.Library;
import musiclist.testing.DiskImage;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a copy and a list do when a disk of the catalog is not mounted. */
class AbsentDiskTest extends LibraryFixture {
    @BeforeEach
    void makeAnAlbum() {
        tracks("A/One/1.flac");
        scan();
    }

    @ParameterizedTest
    @ValueSource(strings = {"usb", "usb/Music"})
    void nothingIsWrittenIntoItsEmptyMountPoint(String root) throws IOException {
        Path usb = unmountedBackupAt(root);
        assertThat(ml.run(1, "copy", "One", "--to", root).err()).contains("\"Backup\"", "not mounted");
        assertThat(ml.run(1, "copy", "One", "--to", "usb/trade").err()).contains("not mounted");
        assertThat(ml.run(1, "export", "--output", "usb/list.csv").err()).contains("not mounted");
        assertThat(usb).isEmptyDirectory();
        Files.createFile(usb.resolve("note"));
        ml.run("copy", "One", "--to", root);
        assertThat(ml.folder().resolve(root).resolve("A/One/1.flac")).exists();
    }

    @Test
    void aNewEmptyDiskInItsPlaceIsFilled() throws IOException {
        Path usb = unmountedBackupAt("usb");
        try (DiskImage disk = DiskImage.formatted(ml.folder().resolve("disk.img"), DiskImage.Format.EXFAT)) {
            disk.plugIn(usb);
            ml.run("copy", "One", "--to", "usb");
            assertThat(usb.resolve("A/One/1.flac")).exists();
        }
    }

    @Test
    void aDiskThatGoesWhileItIsCheckedStopsTheTrade() {
        Clock clock = Clock.systemUTC();
        Catalog catalog = new Catalog(ml.home(), clock, Monitor.SILENT::warn);
        Path none = ml.folder().resolve("no plugins");
        Rechecker rechecker =
                new Rechecker(catalog, new Scanner(catalog, new Plugins(none, none, Monitor.SILENT), clock));
        Library library = new Library(catalog.read());
        CatalogAlbum album = library.catalog().albums().iterator().next();
        assertThat(library.online(album)).isTrue();
        Runnable unplug = () -> Assertions.assertDoesNotThrow(
                () -> Files.move(ml.root(), ml.folder().resolve("shelf")));
        assertThatThrownBy(() ->
                        Offer.of(library, List.of(album), rechecker, clock, new Tripwire("Listing", unplug, false)))
                .isInstanceOf(DiskGoneException.class);
        assertThat(ml.run("export", "csv", "--trade").out()).contains("One");
    }

    private Path unmountedBackupAt(String root) throws IOException {
        tracks("../" + root + "/B/Two/1.flac");
        ml.run("scan", root, "--name", "Backup");
        Path usb = ml.folder().resolve("usb");
        Files.move(usb, ml.folder().resolve("away"));
        return Files.createDirectory(usb);
    }
}
