package musiclist.work.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import musiclist.testing.Json;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits and copies of albums that lie in no artist's folder. */
class NoArtistFolderTest extends CopyFixture {
    private static final String SHOW = "Tern - 1977-05-08 - Old Mill";

    @Test
    void setWritesIntoTheShowsFolder() {
        tracks(SHOW + "/1.flac");
        scan();
        ml.run("set", "album.taper=Ada", "--where", "mill");
        assertThat(ml.read(SHOW + "/album.ini")).contains("taper", "Ada");
        assertThat(ml.root().toFile().list()).containsExactly(SHOW);
        assertThat(albums("filedUnder", "taper")).containsExactly("Tern|Ada");
    }

    @Test
    void settingTheAlbumsArtistFilesItAnew() {
        tracks(SHOW + "/1.flac");
        scan();
        ml.run("set", "album.artist=Skua", "--where", "mill");
        assertThat(Json.rows(ml.json("find", "--artists"), "name", "albums")).containsExactly("Skua|1");
    }

    @Test
    void editingTheArtistSaysWhatToDoAndThatWorks() {
        tracks(SHOW + "/1.flac");
        scan();
        assertThat(ml.run(1, "set", "artist.country=NL", "--where", "mill").err())
                .contains("Tern has no artist's folder", "Make a folder \"Tern\" in " + Slashes.forward(ml.root()));
        assertThat(ml.root()).isDirectoryNotContaining("glob:**.ini");
        assertThat(ml.path(SHOW)).isDirectoryNotContaining("glob:**.ini");

        ml.folders("Tern");
        scan();
        ml.run("set", "artist.country=NL", "--where", "mill");
        assertThat(ml.read("Tern/artist.ini")).contains("NL");
        assertThat(Json.rows(ml.json("find", "--artists"), "name", "country", "albums"))
                .containsExactly("Tern|NL|1");
    }

    @Test
    void aCopyGetsAnArtistsFolder() throws IOException {
        tracks(SHOW + "/CD1/1.flac", "Incoming/gd1978-01-02.sbd/1.flac");
        scan();
        copy();
        assertThat(copies()).containsExactly("Grateful Dead/gd1978-01-02.sbd/1.flac", "Tern/" + SHOW + "/CD1/1.flac");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Incoming [NFT]", "Jazz [NFT]/Incoming", "Jazz/Incoming [NFT]"})
    void tradeLeavesOutWhatLiesBelowAMarkedFolder(String above) throws IOException {
        tracks(SHOW + "/1.flac", above + "/Skua - 1978-01-02 - Pier/1.flac", above + "/gd1979-03-04.sbd/1.flac");
        scan();
        assertThat(albums("filedUnder")).containsExactly("Grateful Dead", "Skua", "Tern");
        copy("--trade");
        assertThat(copies()).containsExactly("Tern/" + SHOW + "/1.flac");
    }

    @Test
    void tradeHonoursAMarkAboveAnArtistsFolder() throws IOException {
        tracks(SHOW + "/1.flac", "Jazz [NFT]/Skua/1978, Pier/1.flac");
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("Tern/" + SHOW + "/1.flac");
    }
}
