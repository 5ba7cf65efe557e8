package musiclist.work.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.search.Library;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

/** When a list replaces no file. */
class ListFileTest extends LibraryFixture {
    @Test
    void anEmptyCatalogReplacesNoList() {
        Path list = ml.write("../list.csv", "the last good list");
        assertThat(ml.run(1, "export", "--output", "list.csv").err()).contains("restore", "scan");
        assertThat(list).hasContent("the last good list");
        assertThat(ml.run("export", "--output", "new.csv").err()).contains("Wrote 0 albums");
    }

    @Test
    void aFolderThatGoesAwayMeanwhileKeepsItsOldList() {
        tracks("A/Show/1.flac");
        scan();
        Path list = ml.write("../stick/list.csv", "the last good list");
        Path away = ml.folder().resolve("away");
        ListFile file =
                new ListFile(list, new Library(new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).read()));
        assertThatThrownBy(() -> file.write(out -> Files.move(ml.folder().resolve("stick"), away)))
                .hasMessageContaining("unmounted or removed");
        assertThat(away.resolve("list.csv")).hasContent("the last good list");
        assertThat(ml.folder().resolve("stick")).doesNotExist();
    }

    @Test
    void aMissingFolderIsRefusedBeforeAnyAlbumIsReadAgain() {
        tracks("A/Show/1.flac");
        scan();
        ml.write("A/Show/album.ini", "album.title = New");
        assertThat(ml.run(1, "export", "--trade", "--output", "stick/list.csv").err())
                .contains("no such file or folder");
        assertThat(albums("title")).containsExactly("Show");
    }
}
