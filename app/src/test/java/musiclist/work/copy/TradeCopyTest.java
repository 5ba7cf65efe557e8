package musiclist.work.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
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
        Ml.Result result = copy("--trade", "title=Bonus", "root=music");
        assertThat(result.err()).contains("Left out 1 album");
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
        Needs.symbolicLinks();
        tracks("A/Secret [NFT]/1.flac", "A/Secret [NFT]/Open [NFT=no]/1.flac");
        Files.createSymbolicLink(ml.path("A/Secret [NFT]/Open [NFT=no]/2.flac"), ml.path("A/Secret [NFT]/1.flac"));
        scan();
        assertThat(copy("--trade").err()).contains("Left out 1 file");
        assertThat(copies()).containsExactly("A/Open [NFT=no]/1.flac");
    }

    @Test
    void aLinkOutOfTheAlbumFails() throws IOException {
        Needs.symbolicLinks();
        tracks("A/One/1.flac", "A/Two/1.flac");
        Files.createSymbolicLink(ml.path("A/One/2.flac"), ml.path("A/Two/1.flac"));
        scan();
        assertThat(copy(1, "--trade", "one").out()).contains("a link leads out of the album");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "album - Copy.ini",
                "Copy of album.ini",
                "album.ini.bak",
                "album.ini~",
                "album (2).INI",
                "#album.ini#",
                "album.bak",
                "album_ini.old",
                "CD1/artist.ini.orig"
            })
    void copiesOfIniFilesStay(String name) throws IOException {
        tracks("A/Show/CD1/1.flac");
        ml.write("A/Show/" + name, NFT);
        ml.write("A/Show/album initials.txt", "text");
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/Show/CD1/1.flac", "A/Show/album initials.txt");
    }

    @Test
    void aTorrentGoesWithAWarning() throws IOException {
        tracks("A/Show/1.flac");
        ml.write("A/Show/show.torrent", "de");
        scan();
        assertThat(copy("--trade").err()).contains("1 file copied that may hold your passkey");
        assertThat(copies()).containsExactly("A/Show/1.flac", "A/Show/show.torrent");
    }

    @Test
    void noFileThatListsAWithheldTrackGoes() throws IOException {
        tracks("A/Show/CD1/1.flac", "A/Show/CD2/1.flac", "A/Show/CD2/2 Secret [NFT].flac");
        Stream.of("all.md5", "all.m3u", "info.txt", "CD2/disc.ffp", "CD1/disc.ffp")
                .forEach(name -> ml.write("A/Show/" + name, "1.flac"));
        scan();
        assertThat(copy("--trade").err()).contains("3 files with checksums", "1 file copied that may name");
        assertThat(copies())
                .containsExactly("A/Show/CD1/1.flac", "A/Show/CD1/disc.ffp", "A/Show/CD2/1.flac", "A/Show/info.txt");
    }

    @Test
    void aChecksumFileStaysForAMarkedSideFileOnlyIfItNamesIt() throws IOException {
        tracks("A/Show/1.flac");
        ml.write("A/Show/letter [NFT].txt", "text");
        ml.write("A/Show/all.md5", "0".repeat(32) + " *letter [NFT].txt");
        ml.write("A/Show/audio.md5", "0".repeat(32) + " *1.flac");
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/Show/1.flac", "A/Show/audio.md5");
    }

    @Test
    void aChecksumFileAroundAWithheldAlbumStays() throws IOException {
        tracks("A/1977, Show/1.flac", "A/1977, Show/Soundcheck/1.flac");
        ml.write("A/1977, Show/Soundcheck/album.ini", NFT);
        ml.write("A/1977, Show/all.md5", "0".repeat(32) + " *Soundcheck/1.flac");
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/1977, Show/1.flac");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void anImageThatHoldsAWithheldTrackStays(int seconds) throws IOException {
        tracks("A/Show/1 Open.flac", "A/Show/2 Secret [NFT].flac");
        flac("A/Show/image.flac", seconds);
        ml.write("A/Show/image.cue", cue("image", "Secret"));
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/Show/1 Open.flac");
        assertThat(ml.run("export", "json", "--trade").out()).doesNotContain("Secret", "image");
    }

    @Test
    void aMarkedTitleInACueSheetWithholdsItsImage() throws IOException {
        flac("A/Show/one.flac", 2);
        flac("A/Show/two.flac", 3);
        ml.write("A/Show/one.cue", cue("one", "Encore"));
        ml.write("A/Show/two.cue", cue("two", "Secret [NFT]"));
        scan();
        copy("--trade");
        assertThat(copies()).containsExactly("A/Show/one.cue", "A/Show/one.flac");
    }

    private static String cue(String image, String secondTitle) {
        return "FILE \"" + image + ".flac\" WAVE\nTRACK 01 AUDIO\nTITLE \"Open\"\nINDEX 01 00:00:00\n"
                + "TRACK 02 AUDIO\nTITLE \"" + secondTitle + "\"\nINDEX 01 00:01:00\n";
    }
}
