package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesAndVideoTest extends LibraryFixture {
    @ParameterizedTest
    @CsvSource({"zip, ZIP", "7z, 7Z", "rar, RAR", "tar, TAR", "tar.gz, TAR", "mkv, MKV"})
    void aFileIsAnAlbumWithItsFormatAndSize(String extension, String format) {
        ml.write("Tern/1977-05-08, Old Mill [AUD]." + extension, new byte[700]);
        scan();
        assertThat(albums("filedUnder", "date", "title", "options", "formats", "bytes", "tracks"))
                .containsExactly("Tern|1977-05-08|Old Mill|{AUD:true}|[" + format + "]|700|[]");
    }

    @Test
    void theVolumesOfAnArchiveAreOneAlbum() {
        ml.write("Tern/1977, Pier.part1.rar", new byte[700]);
        ml.write("Tern/1977, Pier.part2.rar", new byte[50]);
        scan();
        assertThat(albums("title", "formats", "bytes")).containsExactly("Pier|[RAR]|750");
    }

    @Test
    void aFolderOfVideoIsAnAlbum() {
        ml.write("Tern/1977, Pier/VIDEO_TS/VTS_01_1.VOB", new byte[700]);
        ml.write("Tern/1977, Pier/VIDEO_TS/VTS_01_2.VOB", new byte[50]);
        ml.write("Tern/1978, Cliff/show.mkv", new byte[90]);
        scan();
        assertThat(albums("key", "formats", "bytes")).containsExactly("1977, Pier|[DVD]|750", "1978, Cliff|[MKV]|90");
    }

    @Test
    void anArchiveInTheRootIsFiledByItsName() {
        ml.write("Tern - Low Tide (1997).zip", new byte[700]);
        scan();
        assertThat(albums("filedUnder", "date", "title")).containsExactly("Tern|1997|Low Tide");
    }

    @Test
    void besideAnAlbumsAudioTheyAreSideFiles() {
        tracks("Tern/1977, Pier/1.flac");
        ml.write("Tern/1977, Pier/scans.zip", new byte[700]);
        ml.write("Tern/1977, Pier/encore.mkv", new byte[700]);
        scan();
        assertThat(albums("key", "formats")).containsExactly("1977, Pier|[FLAC]");
    }

    @Test
    void anIniBesideAnArchiveIsThatArchivesAlone() {
        ml.write("Tern/1977, Pier.zip", new byte[700]);
        ml.write("Tern/1978, Cliff.zip", new byte[50]);
        scan();
        ml.write("Tern/1977, Pier.zip.ini", "album.taper = Ada Reed");
        scan();
        assertThat(albums("title", "taper")).containsExactly("Pier|Ada Reed", "Cliff|-");
    }

    @Test
    void setWritesTheIniBesideTheArchiveAndUndoRemovesIt() {
        Path archive = ml.write("Tern/1977, Pier.zip", new byte[700]);
        scan();
        ml.run("set", "album.city=Delft", "--where", "pier");
        assertThat(ml.read("Tern/1977, Pier.zip.ini")).contains("city", "Delft");
        assertThat(archive).hasBinaryContent(new byte[700]);
        assertThat(albums("city")).containsExactly("Delft");

        ml.run("undo");
        assertThat(ml.path("Tern/1977, Pier.zip.ini")).doesNotExist();
        assertThat(albums("city")).containsExactly("-");
    }
}
