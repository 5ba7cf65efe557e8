package musiclist.work.moving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveTidyTest extends MoveFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  Glass Ferry/1977-05-08 Old Mill, Reno, NV SBD | Glass Ferry/1977-05-08, Old Mill, Reno, NV [SBD]
  Glass Ferry/Glass Ferry - Low Tide (1979) | Glass Ferry/1979, Low Tide
  Glass Ferry/gf77-05-08.sbd.4982.shnf | Glass Ferry/1977-05-08 [SBD] [SHNID=4982]
  Glass Ferry/gf77-05-08.aud.NFT.flac16 | Glass Ferry/1977-05-08 [AUD] [NFT]
  Glass Ferry [NL]/1977/05-08 Old Mill | Glass Ferry [NL]/1977/1977-05-08, Old Mill
  Glass Ferry/1979 - Why: Now? | Glass Ferry/1979, Why: Now?
            Glass Ferry [NFT]/(1979) Low Tide | Glass Ferry [NFT]/1979, Low Tide
  Downloads/Glass Ferry - 1977-05-08 Old Mill | Downloads/Glass Ferry - 1977-05-08, Old Mill
  """)
    void givesTheStandardNameOnce(String old, String tidy) throws IOException {
        tracks(old + "/01 A.flac", "Night Trams/1981, Depot/01 A.flac");
        scan();
        List<String> before = albums("artist", "date", "venue", "city");

        move(0, "--tidy");

        assertThat(tree(ml.root())).containsOnlyKeys(tidy + "/01 A.flac", "Night Trams/1981, Depot/01 A.flac");
        assertThat(albums("artist", "date", "venue", "city")).isEqualTo(before);
        assertThat(move(0, "--tidy").out()).contains("Nothing to change.");
    }

    @Test
    void takesTheNameFromTagsAndInfoTextsAndKeepsAMark() {
        flac("Glass Ferry [NL]/rip NFT/01 A.flac", 1, "ALBUM=Tide: Part 1/2", "DATE=1979");
        tracks("Glass Ferry [NL]/gf1977-05-08.aud.flac16/d1t01.flac");
        ml.write(
                "Glass Ferry [NL]/gf1977-05-08.aud.flac16/info.txt",
                "Glass Ferry\nOld Mill\nDelft, Netherlands\n1977-05-08\n");
        scan();

        move(0, "--tidy");

        assertThat(ml.path("Glass Ferry [NL]/1979, Tide - Part 1-2 [NFT]")).isDirectory();
        assertThat(ml.path("Glass Ferry [NL]/1977-05-08, Old Mill, Delft, Netherlands [AUD]"))
                .isDirectory();
    }

    @Test
    void refusesANameThatWouldInventADate() {
        flac("Band/rip/01 A.flac", 1, "ALBUM=1984, Again");
        scan();

        assertThat(move(1, "--tidy").err()).contains("has no standard name");

        assertThat(ml.path("Band/rip")).isDirectory();
    }

    @Test
    void neverGivesTwoAlbumsOneFolder() throws IOException {
        tracks("Band/1979 - Low Tide/01 A.flac", "Band/Low Tide (1979)/01 B.flac");
        scan();

        assertThat(move(1, "--tidy").err()).contains("another album goes to");

        assertThat(filesOf("Band")).containsExactly("1979, Low Tide/01 A.flac", "Low Tide (1979)/01 B.flac");
    }

    @Test
    void swapsTheNamesOfTwoAlbums() throws IOException {
        tracks("Band/1979, One/01 A.flac", "Band/1979, Two/01 B.flac");
        ml.write("Band/1979, One/album.ini", "album.title = Two");
        ml.write("Band/1979, Two/album.ini", "album.title = One");
        scan();

        move(0, "--tidy");

        assertThat(filesOf("Band")).contains("1979, Two/01 A.flac", "1979, One/01 B.flac");
    }

    @Test
    void listsAboveTheAlbumsFollowOrAreNamed() throws IOException {
        String one = FileMd5.of(flac("Band/1979 - One/01 A.flac", 1));
        String two = FileMd5.of(flac("Band/1980 - Two/01 B.flac", 2));
        ml.write("Band/all.md5", one + " *1979 - One\\01 A.flac\r\n" + two + " *1980 - Two\\01 B.flac\r\n");
        ml.write("best.m3u", "Band/1980 - Two/01 B.flac\n");
        ml.write("Band/1979 - One/seed.torrent", "de");
        scanBoth();

        assertThat(move(0, "--tidy").err()).contains("the torrent seed.torrent will no longer match");

        assertThat(ml.read("Band/all.md5"))
                .isEqualTo(one + " *1979, One\\01 A.flac\r\n" + two + " *1980, Two\\01 B.flac\r\n");
        assertThat(ml.read("best.m3u")).isEqualTo("Band/1980, Two/01 B.flac\n");
        assertThat(verdicts(0)).containsOnly("ok");
        assertThat(move(0, "--to", "Shelf").err())
                .contains("all.md5 names files that move", "best.m3u names files that move");
    }
}
