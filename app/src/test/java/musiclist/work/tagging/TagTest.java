package musiclist.work.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagTest extends TaggingFixture {
    @Test
    void replacesAddsAndRemoves() {
        Path file = flac("A/x/1.flac", 1, "Artist=a", "ARTIST=b", "X=1", "Y=1", "Z=1");
        rescan();
        change("tag", "artist=c", "Y=", "--remove", "x");
        change("tag", "--add", "Z=2", "Z=a=b");
        assertThat(listed(file)).isEqualTo("ARTIST=c\nZ=1\nZ=2\nZ=a=b\n");
        run("flac", "-ts", file);
    }

    @Test
    void aListMayComeThroughAPipe() throws Exception {
        Path file = flac("A/x/1.flac", 1);
        rescan();
        Path pipe = ml.folder().resolve("pipe");
        run("mkfifo", pipe);
        FutureTask<Path> writer = new FutureTask<>(() -> Files.writeString(pipe, "X=1\n"));
        Thread thread = new Thread(writer);
        thread.setDaemon(true);
        thread.start();
        change("tag", "--import", pipe.toString());
        writer.get();
        assertThat(listed(file)).isEqualTo("X=1\n");
    }

    @Test
    void iniFilesThatWereEditedSinceTheScanCount() {
        Path file = flac("A/x/1 a.flac", 1);
        ml.write("A/x/album.ini", "album.title = Scanned\n");
        rescan();
        ml.write("A/x/album.ini", "album.title = Corrected\n");
        ml.write("A/artist.ini", "artist.name = Aa\n");
        change("tag", "--from-catalog");
        assertThat(listed(file)).isEqualTo("ARTIST=Aa\nALBUM=Corrected\nTRACKNUMBER=1\nTITLE=a\n");
    }

    @Test
    void audioChangesOnlyAfterAYes() {
        Path file = flac("A/x/1.flac", 1, "TITLE=Old");
        String before = bytes(file);
        rescan();
        assertThat(attempt(1, "tag", "TITLE=New").err()).contains("--yes");
        assertThat(change("tag", "TITLE=New", "--dry-run").lines())
                .containsExactly("A/x/1.flac", "  - TITLE=Old", "  + TITLE=New");
        FakeTty tty = ml.onTerminal(80, "n", "y");
        assertThat(attempt(0, "tag", "TITLE=New").err()).contains("Nothing was changed.");
        assertThat(bytes(file)).isEqualTo(before);
        attempt(0, "tag", "TITLE=New");
        assertThat(tty.questions()).containsOnly("Change 1 audio file? [y/N]");
        assertThat(allTracks("title")).containsExactly("New");
    }

    @Test
    void aFileThatWouldNotChangeIsNotRewrittenAndTimeAndAccessCanStay() throws IOException {
        Needs.permissions();
        Path file = flac("A/x/1.flac", 1, "TITLE=Old");
        FileTime time = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(file, time);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        rescan();
        assertThat(attempt(0, "tag", "title=Old").out()).isEqualTo("Nothing to change.\n");
        assertThat(ml.json("undo", "--list")).isEmpty();
        assertThat(Json.rows(
                        change("tag", "TITLE=New", "--keep-mtime", "--json").json(), "written"))
                .containsExactly("true");
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(allTracks("title")).containsExactly("New");
    }

    @Test
    void undoKeepsNoAudio() throws IOException {
        Path file = encode("1.wav", "-ar 192000 -ac 2");
        rescan();
        change("tag", "TITLE=New");
        assertThat(Files.size(ml.home().resolve("undo/000000000001.undo"))).isLessThan(Files.size(file) / 100);
    }

    @Test
    void narrowsByTrackFileAndSelection() {
        tracks("A/x/CD1/1 a.flac", "A/x/CD1/2 b.flac", "A/x/CD2/1 c.flac", "A/x/CD2/3 d.flac");
        rescan();
        assertThat(attempt(2, "tag", "TITLE=?", "--track", "1").err()).contains("--track 2.1");
        assertThat(attempt(1, "tag", "TITLE=?", "--track", "9").err()).contains("no track 9");
        assertThat(attempt(1, "tag", "TITLE=?", "--file", "no.flac").err()).contains("no.flac");
        change("tag", "TITLE=C", "--track", "2.1");
        ml.cd(ml.folder()).run("tag", "TITLE=B", "--file", "music/A/x/CD1/2 b.flac", "--yes");
        ml.script("find --tracks", "use 4", "tag TITLE=D --yes");
        assertThat(allTracks("title")).containsExactly("a", "B", "C", "D");
    }

    @Test
    void theCatalogIsWrittenButNoTrackOfAnImage() {
        Path track = flac("A/1977-05-08, Mill/02 Lamp.flac", 1, "DATE=1977", "TRACKNUMBER=02");
        Path image = flac("A/x/all.flac", 4);
        ml.write(
                "A/x/all.cue",
                "FILE \"all.flac\" WAVE\nTRACK 01 AUDIO\nTITLE \"a\"\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE \"b\"\nINDEX 01 00:02:00\n");
        rescan();
        List<String> titles = allTracks("title");
        change("tag", "--from-catalog", "--where", "artist=A");
        assertThat(listed(track)).isEqualTo("DATE=1977-05-08\nTRACKNUMBER=02\nARTIST=A\nALBUM=Mill\nTITLE=Lamp\n");
        assertThat(listed(image)).isEqualTo("ARTIST=A\nALBUM=x\n");
        assertThat(allTracks("title")).isEqualTo(titles);
        assertThat(attempt(1, "tag", "TITLE=c", "--track", "2", "--yes").err()).contains("an image of 2 tracks");
    }

    @Test
    void aFileThatChangedSinceTheScanKeepsItsNewTags() {
        flac("A/x/1.flac", 1, "TITLE=Scanned");
        rescan();
        Path file = flac("A/x/1.flac", 1, "TITLE=Newer");
        flac("A/x/2.flac", 1);
        assertThat(attempt(1, "tag", "X=1", "--track", "1", "--yes").err()).contains("changed since the last scan");
        assertThat(change("tag", "X=1").err()).contains("left out 1 audio file");
        assertThat(listed(file)).isEqualTo("TITLE=Newer\nX=1\n");
        run("metaflac", "--remove-tag=TITLE", "--set-tag=TITLE=Newest", file);
        change("tag", "--from-catalog");
        assertThat(listed(file)).contains("TITLE=Newest");
    }

    @Test
    void refusalsComeBeforeAnyChange() throws IOException {
        Needs.symbolicLinks();
        Path good = flac("A/x/1.flac", 1);
        encode("2.oga", "-c:a flac -metadata title=Packed");
        assertThat(flac("A/x/3.flac", 1).toFile().setReadOnly()).isTrue();
        Path outside = flac("../elsewhere/4.flac", 1);
        Files.createSymbolicLink(ml.path("A/x/4.flac"), outside);
        Path gone = flac("A/x/5.flac", 1);
        rescan();
        Files.delete(gone);

        assertThat(attempt(1, "tag", "X=1", "--yes").err())
                .contains(
                        "2.oga: ml cannot write the tags of Ogg FLAC",
                        "3.flac: it is read-only",
                        "4.flac: it leads outside",
                        "5.flac: it is gone",
                        "--skip-refused");
        assertThat(listed(good)).isEmpty();
        assertThat(attempt(0, "tag", "--export", "--file", "2.oga").lines()).contains("TITLE=Packed");

        attempt(1, "tag", "X=1", "--yes", "--skip-refused");
        assertThat(listed(good)).isEqualTo("X=1\n");
        assertThat(listed(outside)).isEmpty();
    }

    @Test
    void linksWithinTheRootStayLinksAndNamesNeedNotBeUtf8() throws IOException {
        Needs.symbolicLinks();
        Path file = flac("A/x/caf\uDCE9.flac", 1);
        Path link = Files.createSymbolicLink(ml.path("A/x/link.flac"), file);
        rescan();
        change("tag", "--add", "X=1");
        assertThat(link).isSymbolicLink();
        assertThat(listed(link)).isEqualTo("X=1\n");
        ml.run("undo");
        assertThat(listed(link)).isEmpty();
    }

    @Test
    void warnsOfAnMd5ButNotOfAFingerprint() {
        tracks("A/x/1.flac", "A/x/2.flac");
        ml.write("A/x/show.md5", "0".repeat(31) + "1 *1.flac\n");
        ml.write("A/x/show.ffp", "2.flac:" + "0".repeat(31) + "1\n");
        rescan();
        assertThat(attempt(1, "tag", "X=1").err())
                .contains("A/x/show.md5 will stop matching 1 file")
                .doesNotContain("ffp");
        assertThat(change("tag", "X=1", "--track", "2").err()).isEmpty();
    }

    @Test
    void exportIsWhatMetaflacPrintsAndImportReadsItBack() throws IOException {
        Path from = flac("A/y/1.flac", 1, "title=Zürich", "EMPTY=", "NOTES=one\r\n\r\nsee http://x/?a=b", "P=a", "P=b");
        Path to = flac("A/x/1.flac", 1);
        rescan();
        assertThat(ml.run("tag", "--export", "--file", from.toString()).out()).isEqualTo(listed(from));
        change(
                "tag",
                "--import",
                Files.writeString(ml.folder().resolve("tags"), listed(from)).toString());
        assertThat(listed(to)).isEqualTo(listed(from));
    }

    @Test
    void anyValueSurvivesExportAndImport() throws IOException {
        Random random = new Random(7);
        String[] pieces = {"a", "B=c", "\n", "\r\n", " ", "é", "# ", "="};
        for (int number = 0; number < 40; number++) {
            flac(
                    "A/x/" + number + ".flac",
                    0.1,
                    IntStream.range(0, 3)
                            .mapToObj(tag -> "T" + tag + "="
                                    + random.ints(6, 0, pieces.length)
                                            .mapToObj(at -> pieces[at])
                                            .collect(Collectors.joining()))
                            .toArray(String[]::new));
        }
        rescan();
        Path list = Files.writeString(
                ml.folder().resolve("tags"), attempt(0, "tag", "--export").out());
        assertThat(change("tag", "--import", list.toString(), "--dry-run").out())
                .isEqualTo("Nothing to change.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aListOfSeveralFilesIsReadInAnyEncoding(String encoding) throws IOException {
        tracks("A/x/1.flac", "A/x/2.flac");
        rescan();
        String text = "ALBUM = Köln\r\n\r\n# file: A/x/1.flac\r\nTITLE=Grüße\r\n# file: A/x/2.flac\r\nTITLE=Schön";
        change(
                "tag",
                "--import",
                Files.writeString(ml.folder().resolve("tags"), text, Charset.forName(encoding))
                        .toString());
        assertThat(allTracks("album", "title")).containsExactly("Köln|Grüße", "Köln|Schön");
    }

    @Test
    void badInputIsNamed() {
        tracks("A/x/1.flac");
        rescan();
        assertThat(attempt(2, "tag", "TITLE=Two", "words").err()).contains("words");
        assertThat(attempt(2, "tag", "TÍTULO=x").err()).contains("ASCII");
        attempt(2, "tag");
        attempt(2, "tag", "X=1", "--export");
        ml.write("A/x/tags.txt", "Setlist\nX=1\n");
        assertThat(attempt(1, "tag", "--import", "tags.txt").err()).contains("tags.txt, line 1");
    }
}
