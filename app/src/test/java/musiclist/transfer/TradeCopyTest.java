package musiclist.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import musiclist.testing.Ml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not leave the house. */
class TradeCopyTest extends CopyFixture {
    private static final String NFT = "album.option[NFT] = yes";

    @Test
    void leavesIniFilesAndMarkedPartsAtHome() throws IOException {
        tracks("A/Show/1.flac", "A/Show/Bonus [NFT]/1.flac", "A/Show/CD2 [NFT]/1.flac", "A/loose.flac");
        Stream.of(
                        "A/artist.ini",
                        "A/artist.ini~",
                        "A/Show/Album.ini",
                        "A/Show/.album.ini.swp",
                        "A/Show/Photos [HIDDEN]/1.jpg",
                        "A/Show/letter [NFT].txt",
                        "A/Show/info.txt")
                .forEach(name -> ml.write(name, "; text"));
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/Show/1.flac", "A/Show/info.txt", "A/loose.flac");
    }

    @ParameterizedTest
    @ValueSource(strings = {"music/A/Live/Show/Bonus", "music/A/Live/Show", "music/A/Live", "backup/A/Live/Show/Bonus"})
    void seesAMarkMadeSinceTheScan(String folder) throws IOException {
        tracks("A/Live/Show/1.flac", "A/Live/Show/Bonus/1.flac", "../backup/A/Live/Show/Bonus/1.flac");
        ml.run("scan", "music", "backup");
        ml.write("../" + folder + "/album.ini", NFT);
        Ml.Result result = copy(folder.endsWith("Live") ? 1 : 0, "--trade", "title=Bonus", "root=music");
        assertThat(result.err() + result.out()).containsAnyOf("Left out 1 album", "has not been read");
        assertThat(copies()).isEmpty();
    }

    @Test
    void seesAFolderRenamedSinceTheScan() throws IOException {
        tracks("A/One/1.flac", "A/Two/1.flac", "A/Three/1.flac");
        scan();
        Files.move(ml.path("A/Two"), ml.path("A/Two [NFT]"));
        ml.write("A/Three/album.ini", NFT);
        assertThat(copy(1, "--without", "NFT").out()).contains("its folder is gone");
        assertThat(copies()).containsExactly("A/One/1.flac");
    }

    @Test
    void neitherNamesNorLinksGiveAWithheldAlbumAway() throws IOException {
        tracks("A/Secret [NFT]/1.flac", "A/Secret [NFT]/Open [NFT=no]/1.flac");
        Files.createSymbolicLink(ml.path("A/Secret [NFT]/Open [NFT=no]/2.flac"), ml.path("A/Secret [NFT]/1.flac"));
        scan();
        assertThat(copy(1, "--trade").out()).contains("a link leads out of the album");
        assertThat(copies()).containsExactly("A/Open [NFT=no]/1.flac");
    }
}
