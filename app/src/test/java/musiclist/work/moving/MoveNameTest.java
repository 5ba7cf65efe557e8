package musiclist.work.moving;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoveNameTest extends MoveFixture {
    private static final String IN = SHOW + "/";

    @Test
    void checksumsPlaylistsAndLyricsFollowAndLogsDoNot() throws IOException {
        String hash = FileMd5.of(flac(IN + "d1t01.flac", 1, "TITLE=Slack Water"));
        String log = "Filename d1t01.wav\n" + hash + " *d1t01.flac\n";
        ml.write(IN + "rip.log", log);
        ml.write(IN + "a.md5", "\uFEFF; made by Ada\r\n" + hash + " *.\\D1T01.FLAC\r\n");
        ml.write(IN + "a.sfv", "; d1t01.flac\nd1t01.wav 0A0B0C0D");
        ml.write(IN + "info.txt", "d1t01.flac is cut\n| " + hash + "  d1t01.flac |\n");
        ml.write(
                IN + "a.m3u",
                "#EXTINF:1,d1t01\nd1t01.flac\nhttp://localhost/d1t01.flac\n"
                        + ml.path(IN + "d1t01.flac").toUri() + "\n");
        ml.write(IN + "a.pls", "[playlist]\nFile1=d1t01.flac\n");
        ml.write(IN + "d1t01.lrc", "words");
        scan();
        Map<String, String> before = tree(ml.root());
        List<String> verdicts = verdicts(0);

        rename(0);

        assertThat(ml.read(IN + "rip.log")).isEqualTo(log);
        assertThat(ml.read(IN + "a.md5")).isEqualTo("\uFEFF; made by Ada\r\n" + hash + " *.\\01 Slack Water.flac\r\n");
        assertThat(ml.read(IN + "a.sfv")).isEqualTo("; d1t01.flac\n01 Slack Water.wav 0A0B0C0D");
        assertThat(ml.read(IN + "info.txt")).isEqualTo("d1t01.flac is cut\n| " + hash + "  01 Slack Water.flac |\n");
        assertThat(ml.read(IN + "a.m3u"))
                .startsWith("#EXTINF:1,d1t01\n01 Slack Water.flac\nhttp://localhost/d1t01.flac\nfile:///")
                .endsWith("/01%20Slack%20Water.flac\n");
        assertThat(ml.read(IN + "a.pls")).endsWith("File1=01 Slack Water.flac\n");
        assertThat(ml.read(IN + "01 Slack Water.lrc")).isEqualTo("words");
        assertThat(verdicts(0)).isEqualTo(verdicts);
        assertThat(rename(0).out()).contains("Nothing to change.");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anImageAndItsSheetGetTheAlbumsName(String encoding) throws IOException {
        String sheet =
                "TITLE \"Café\"\r\nFILE %s WAVE\r\n TRACK 01 AUDIO\r\n TITLE \"Été\"\r\n INDEX 01 00:00:00\r\n TRACK 02 AUDIO\r\n INDEX 01 00:01:00\r\n";
        flac(IN + "CDImage.flac", 2);
        ml.write(IN + "CDImage.cue", sheet.formatted("CDImage.wav").getBytes(encoding));
        scan();
        List<String> before = allTracks("title");

        move(0, "--name", "{number} {artist} - {title}");

        assertThat(filesOf(SHOW)).containsExactly("Glass Ferry - Café.cue", "Glass Ferry - Café.flac");
        assertThat(ml.path(IN + "Glass Ferry - Café.cue"))
                .hasBinaryContent(sheet.formatted("\"Glass Ferry - Café.wav\"").getBytes(encoding));
        assertThat(allTracks("title")).isEqualTo(before);
    }

    @Test
    void renewsTheChecksumOfARewrittenFileOnlyIfItWasRight() throws IOException {
        flac(IN + "1.flac", 1, "TITLE=Tide");
        Path list = ml.write(IN + "z.m3u", "1.flac\n");
        ml.write(IN + "y.m3u", "1.flac\n\n");
        String wrong = FileMd5.of(list);
        ml.write(IN + "a.md5", FileMd5.of(list) + " *z.m3u\n" + wrong + " *y.m3u\n");
        scan();
        List<String> before = verdicts(1);

        rename(0);

        assertThat(ml.read(IN + "a.md5")).isEqualTo(FileMd5.of(list) + " *z.m3u\n" + wrong + " *y.m3u\n");
        assertThat(FileMd5.of(list)).isNotEqualTo(wrong);
        assertThat(verdicts(1)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{number} {title}", "{title}", "{artist} - {number} - {title}", "{date}t{number}", "{number}"})
    void titlesAndNumbersReadBackTheSame(String template) {
        tracks(IN + "1 - Who Pays?.flac", IN + "2 - Anchor.flac", IN + "3 - Boats.flac");
        tracks("Band/1980, Listed/d1t01.flac", "Band/1980, Listed/d1t02.flac", "Band/1980, Listed/d1t03.flac");
        ml.write("Band/1980, Listed/info.txt", "01. Zed\n02. Mid\n03. Alpha\n");
        ml.write(
                "Band/1980, Listed/album.ini", "; mine\nalbum.tracks[] = 2. Middle (1:23)\nalbum.tracks[] = 4. Lost\n");
        scan();
        List<String> before = allTracks("trackNumber", "title", "seconds");

        move(0, "--name", template);

        assertThat(allTracks("trackNumber", "title", "seconds")).isEqualTo(before);
        assertThat(move(0, "--name", template).out()).contains("Nothing to change.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  {number} {title} | CD1/01 Up.flac | CD2/01 Down.flac | CD2/a.md5 | 01 Down.flac
  Disc {disc}/{number} {title} | Disc 1/01 Up.flac | Disc 2/01 Down.flac | Disc 2/a.md5 | 01 Down.flac
  ./{number} {title} | 1-01 Up.flac | 2-01 Down.flac | CD2/a.md5 | ../2-01 Down.flac
  """)
    void discsKeepTheirFoldersUnlessTheTemplateSaysOtherwise(
            String template, String first, String second, String sheet, String named) throws IOException {
        flac(IN + "CD1/1.flac", 1, "TITLE=Up");
        String hash = FileMd5.of(flac(IN + "CD2/1.flac", 2, "TITLE=Down"));
        ml.write(IN + "CD2/a.md5", hash + " *1.flac\n");
        scan();

        move(0, "--name", template);

        assertThat(filesOf(SHOW)).containsExactlyInAnyOrder(first, second, sheet);
        assertThat(ml.read(IN + sheet)).isEqualTo(hash + " *" + named + "\n");
        assertThat(allTracks("disc")).containsExactly("1", "2");
        assertThat(verdicts(0)).containsOnly("ok");
    }

    @Test
    void swapsNamesAndChangesTheirCase() throws IOException {
        String first = FileMd5.of(flac(IN + "01 A.flac", 1, "TITLE=B", "TRACKNUMBER=2"));
        String second = FileMd5.of(flac(IN + "02 B.flac", 2, "TITLE=A", "TRACKNUMBER=1"));
        flac(IN + "03 c.flac", 3, "TITLE=C");
        ml.write(IN + "a.md5", first + " *01 A.flac\n" + second + " *02 B.flac\n");
        scan();

        rename(0);

        assertThat(tree(ml.path(SHOW)))
                .containsEntry("02 B.flac", first)
                .containsEntry("01 A.flac", second)
                .containsKey("03 C.flac");
        assertThat(ml.read(IN + "a.md5")).isEqualTo(first + " *02 B.flac\n" + second + " *01 A.flac\n");
    }

    @Test
    void aMarkInAFilesNameStays() throws IOException {
        flac(IN + "1 NFT.flac", 1, "TITLE=Secret");
        flac(IN + "2.flac", 2, "TITLE=Open");
        scan();

        rename(0);

        assertThat(filesOf(SHOW)).containsExactly("01 Secret [NFT].flac", "02 Open.flac");
        assertThat(rename(0).out()).contains("Nothing to change.");
    }

    @Test
    void keepsTheArtistThatOnlyTheFilesNamesGave() {
        flac("Downloads/1977-05-08 Hall/gd77-05-08d1t01.flac", 1, "TITLE=Tuning");
        tracks("Downloads/Sea Wall - 1980-01-02 Pier/01 A.flac");
        scan();
        List<String> before = albums("artist");

        rename(0);

        assertThat(albums("artist")).isEqualTo(before).contains("Grateful Dead");
    }

    @Test
    void refusesNamesThatWouldLoseOrMergeTracks() throws IOException {
        tracks(
                "Band/1970, Untitled/gf70-01-01d1t01.flac",
                "Band/1971, Twice/01 Jam.flac",
                "Band/1971, Twice/02 jam.flac",
                "Band/1972, Discs/1-01 A.flac",
                "Band/1972, Discs/2-01 B.flac");
        scan();
        Map<String, String> before = tree(ml.root());

        assertThat(move(1, "--name", "{title}").err())
                .contains("titles of its tracks are not known", "would both be named", "another disc or number");
        assertThat(move(1, "--name", "{album}/{number}").err()).contains("would be read as another album");
        assertThat(move(2, "--name", "../{title}").err()).contains("within the album");
        assertThat(move(2, "--name", "Shelf").err()).contains("needs a field");

        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void leavesARightNameAloneAndDropsASeguesArrow() throws IOException {
        tracks(IN + "01 Who Pays?.flac");
        flac(IN + "2.flac", 1, "TITLE=Jam > Tide ->");
        scan();

        rename(0);

        assertThat(filesOf(SHOW)).containsExactly("01 Who Pays?.flac", "02 Jam - Tide.flac");
    }

    @Test
    void aLineInTheCodePageOfTheOldNameFollows() throws IOException {
        String hash = FileMd5.of(flac(IN + "1 Caf\uDCE9.flac", 1, "TITLE=Tide"));
        ml.write(IN + "a.md5", (hash + " *1 Café.flac\r\n").getBytes(ISO_8859_1));
        scan();

        rename(0);

        assertThat(ml.read(IN + "a.md5")).isEqualTo(hash + " *01 Tide.flac\r\n");
    }

    @Test
    void renamesLooseTracksWhereTheyAre() throws IOException {
        flac("Band/a.flac", 1, "TITLE=Single");
        tracks("Band/1980, Album/01 A.flac");
        scan();

        rename(0);

        assertThat(filesOf("Band")).containsExactly("1980, Album/01 A.flac", "Single.flac");
    }
}
