package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RescanTest extends LibraryFixture {
    @BeforeEach
    void scanTwoAlbums() {
        tracks("A/x/1.flac", "A/x/2.flac");
        flac("A/y/1.flac", 2);
        assertThat(Json.row(scan(), "artists", "albums", "tracks", "added", "filesRead", "problems"))
                .isEqualTo("1|2|3|2|3|0");
    }

    /** Returns the albums added, changed and removed, and the files read. */
    private String rescan() {
        return Json.row(scan(), "added", "changed", "removed", "filesRead");
    }

    @Test
    void nothingChangedReadsNothingUnlessRebuilding() {
        assertThat(rescan()).isEqualTo("0|0|0|0");
        assertThat(Json.row(ml.json("scan", "--rebuild"), "changed", "filesRead"))
                .isEqualTo("0|3");
    }

    @Test
    void onlyTheChangedFileIsRead() {
        flac("A/x/2.flac", 1, "TITLE=Retagged");
        assertThat(rescan()).isEqualTo("0|1|0|1");
        assertThat(allTracks("title")).contains("Retagged");
    }

    @Test
    void iniChangesReadNoAudio() throws IOException {
        Path ini = ml.write("A/x/album.ini", "album.title=Typed");
        assertThat(rescan()).isEqualTo("0|1|0|0");
        Files.delete(ini);
        ml.write("A/artist.ini", "artist.name=Moths");
        assertThat(rescan()).isEqualTo("0|2|0|0");
        assertThat(albums("artist", "title")).containsExactly("Moths|x", "Moths|y");
    }

    @Test
    void albumsComeAndGo() throws IOException {
        Files.delete(ml.path("A/y/1.flac"));
        Files.delete(ml.path("A/y"));
        flac("B/z/1.flac", 3);
        assertThat(rescan()).isEqualTo("1|0|1|1");
        assertThat(albums("key")).containsExactly("x", "z");
    }

    @Test
    void aRenamedAlbumCountsAsChanged() throws IOException {
        Files.move(ml.path("A/y"), ml.path("A/1999, y"));
        assertThat(rescan()).startsWith("0|1|0|");
        assertThat(albums("date")).containsExactly("1999", "-");
    }
}
