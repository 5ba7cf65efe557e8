package musiclist.work.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.platform.ClusterSize;
import musiclist.base.platform.OperatingSystem;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopyTest extends CopyFixture {
    @Test
    void keepsDiscsSideFilesBytesAndTimes() throws IOException {
        tracks("A/Show/CD1/1.flac", "A/Show/CD2/1.flac");
        Stream.of(
                        "A/artist.ini",
                        "A/Show/album.ini",
                        "A/Show/info.txt",
                        "A/Show/Art/back.jpg",
                        "A/Show/Thumbs.db",
                        "A/Show/._info.txt",
                        "A/Show/@eaDir/x.jpg")
                .forEach(name -> ml.write(name, "; text"));
        FileTime old = FileTime.from(Instant.parse("2001-02-03T04:05:06Z"));
        Files.setLastModifiedTime(ml.path("A/Show/CD1/1.flac"), old);
        scan();
        assertThat(copy().lines()).first().isEqualTo("A/Show: 6 copied");
        assertThat(copies())
                .containsExactly(
                        "A/Show/Art/back.jpg",
                        "A/Show/CD1/1.flac",
                        "A/Show/CD2/1.flac",
                        "A/Show/album.ini",
                        "A/Show/info.txt",
                        "A/artist.ini");
        assertThat(out("A/Show/CD1/1.flac")).hasSameBinaryContentAs(ml.path("A/Show/CD1/1.flac"));
        assertThat(Files.getLastModifiedTime(out("A/Show/CD1/1.flac"))).isEqualTo(old);
    }

    @Test
    void takesNoOtherAlbumAlong() throws IOException {
        tracks("A/loose.flac", "A/Show/1.flac", "A/Show/Bonus/1.flac");
        Stream.of("A/notes.txt", "A/Show.txt", "A/Show/Bonus/info.txt").forEach(name -> ml.write(name, "text"));
        scan();
        copy("track=loose");
        assertThat(copies()).containsExactly("A/loose.flac", "A/notes.txt");
        copy("title=Show");
        assertThat(copies()).containsExactly("A/Show/1.flac", "A/loose.flac", "A/notes.txt");
    }

    @Test
    void followsLinksOutOfTheRootOnlyToMusic() throws IOException {
        Needs.symbolicLinks();
        tracks("A/Show/1.flac", "../elsewhere/Linked/1.flac");
        ml.write("../elsewhere/Linked/notes.txt", "notes");
        Path secret = ml.write("../elsewhere/Papers/private.txt", "private");
        Files.createSymbolicLink(ml.path("A/Show/info.txt"), secret);
        Files.createSymbolicLink(ml.path("A/Show/2.flac"), flac("../elsewhere/single.flac", 1));
        Files.createSymbolicLink(ml.path("A/Show/3.flac"), secret);
        Files.createSymbolicLink(ml.path("A/Papers"), secret.getParent());
        Files.createSymbolicLink(ml.path("A/Linked"), ml.path("../elsewhere/Linked"));
        scan();
        assertThat(copy(1).out()).contains("A/Show/info.txt: a link leads out of the root");
        assertThat(copies()).containsExactly("A/Linked/1.flac", "A/Linked/notes.txt", "A/Show/1.flac", "A/Show/2.flac");
    }

    @Test
    void resumesAndNeverOverwrites() throws IOException {
        tracks("A/Show/1.flac", "A/Show/2.flac", "A/Show/3.flac");
        scan();
        copy();
        Files.delete(out("A/Show/1.flac"));
        byte[] other = Files.readAllBytes(out("A/Show/2.flac"));
        other[other.length - 1]++;
        Files.write(out("A/Show/2.flac"), other);
        Files.writeString(out("A/Show/.ml-999999999-abc.tmp"), "half");
        assertThat(statuses(copy(1, "--json"))).containsExactly("copied", "different", "present");
        assertThat(out("A/Show/2.flac")).hasBinaryContent(other);
        assertThat(copies()).hasSize(3);
    }

    @Test
    void aDryRunWritesNothing() {
        tracks("A/Show/1.flac");
        scan();
        assertThat(copy("--dry-run").lines()).startsWith("A/Show: 1 to copy", "  A/Show/1.flac");
        assertThat(out("")).doesNotExist();
    }

    @Test
    void writesNeitherIntoTheLibraryNorThroughLinks() throws IOException {
        Needs.symbolicLinks();
        tracks("A/Show/1.flac", "music/Show/1.flac");
        ml.write("music/artist.ini", "");
        scan();
        Files.createSymbolicLink(ml.folder().resolve("way"), ml.path("A/Show"));
        for (String folder : List.of("music", "music/A/Show/new", "way/new")) {
            assertThat(ml.run(1, "copy", "--to", folder).err()).contains("lies within the library");
        }
        assertThat(ml.run(1, "copy", "artist=music", "--to", ".").out()).contains("would lie within the library");
        ml.write("../file", "");
        assertThat(ml.run(1, "copy", "--to", "file").err()).contains("is not a folder");
        Path elsewhere = Files.createDirectory(ml.folder().resolve("elsewhere"));
        Files.createSymbolicLink(Files.createDirectory(out("")).resolve("A"), elsewhere);
        assertThat(copy(1, "artist=A").out()).contains("a link leads out of the destination");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void namesTracksByATemplate() throws IOException {
        flac("A/1977, Hall/CD1/01 x.flac", 1, "TITLE=../../What?", "ARTIST=AC/DC");
        flac("A/1977, Hall/CD2/01 y.flac", 1);
        tracks("B/aux/Song.flac");
        ml.write("B/aux/info.txt", "text");
        scan();
        copy("--name", "{artist}/{date} - {album}/{number} {title}");
        assertThat(copies())
                .containsExactly(
                        "AC_DC/1977 - Hall/1-01 .._.._What_.flac",
                        "AC_DC/1977 - Hall/2-01 y.flac",
                        "B/aux_/01 Song.flac");
    }

    @ParameterizedTest
    @CsvSource({
        "--name,{titel},Did you mean {title}?",
        "--name,../{title},below the folder",
        "--name,/{title},below the folder",
        "--name,{title,brace",
        "--as,wma,not \"wma\"",
        "--fit,lots,a size such as",
        "--fit,0,a size such as"
    })
    void refusesWrongUsage(String option, String value, String message) {
        assertThat(copy(2, option, value).err()).contains(message);
    }

    @Test
    void reportsCollisionsBeforeCopyingAnything() {
        flac("A/x/1.flac", 1, "TITLE=Caf\u00e9?");
        flac("A/y/1.flac", 1, "TITLE=CAFE\u0301*");
        tracks("A/z/other.flac");
        scan();
        Ml.Result result = copy(1, "--name", "{title}");
        assertThat(Slashes.forward(result.out())).contains("A/x/1.flac", "A/y/1.flac");
        assertThat(result.err()).contains("1 file would collide");
        assertThat(out("")).doesNotExist();
    }

    @Test
    void twoAlbumsNeverShareAFolder() {
        tracks("A/Live?/1.flac", "A/live*/2.flac");
        scan();
        assertThat(copy(1).out()).contains("shares its folder with");
    }

    @Test
    void mendsUnsafeNamesUnlessToldToKeepThem() throws IOException {
        tracks("A/Why?/Bj\udcf6rk: 1.flac");
        ml.write("A/Why?/show.md5", "");
        scan();
        assertThat(copy().err()).contains("1 file renamed", "--keep-names");
        assertThat(copies()).containsExactly("A/Why_/Björk_ 1.flac", "A/Why_/show.md5");
        assertThat(copy("--keep-names").err()).isEmpty();
        assertThat(copies()).contains("A/Why?/Bj\udcf6rk: 1.flac");
    }

    @Test
    void namesTheDisksItNeeds() throws IOException {
        tracks("A/Here/1.flac", "../shelf/A/Here/1.flac", "../shelf/B/Away/1.flac", "../shelf/B/Done/1.flac");
        ml.run("scan", "shelf", "music");
        copy("Done");
        Files.move(ml.folder().resolve("shelf"), ml.folder().resolve("unplugged"));
        Ml.Result result = copy(1, "--json");
        assertThat(result.err()).contains("Plug in the disk \"shelf\"", "for 1 album");
        assertThat(Json.row(result.json(), "disksNeeded")).isEqualTo("[shelf]");
        assertThat(statuses(result)).containsExactlyInAnyOrder("offline", "present", "copied");
        assertThat(copies()).containsExactly("A/Here/1.flac", "B/Done/1.flac");
    }

    @Test
    void fitsWholeAlbumsInBlocksAndKeepsItsPick() throws IOException {
        FileStore store = Files.getFileStore(ml.folder());
        long block =
                ClusterSize.of(OperatingSystem.current(), store.getBlockSize(), store.type(), store.getTotalSpace());
        for (String name : List.of("b/1", "b/2", "c/1", "c/2", "c/3", "d/1")) {
            flac("A/" + name + ".flac", 0.1);
        }
        scan();
        // One block for the artist, three for b and two for d.
        String size = Long.toString(6 * block);
        assertThat(copy("--fit", size).err()).contains("No room for A/c", "2 of 3 albums fit");
        List<String> first = List.of("A/b/1.flac", "A/b/2.flac", "A/d/1.flac");
        assertThat(copies()).isEqualTo(first);
        flac("A/a/1.flac", 0.1);
        scan();
        assertThat(copy("--fit", size, "--json").json().get("leftOut")).hasSize(2);
        assertThat(copies()).isEqualTo(first);
        assertThat(copy(1, "--fit", "1").err()).contains("0 of 4 albums fit");
    }

    @Test
    void saysBeforehandThatRoomIsShort() throws IOException {
        tracks("A/Show/1.flac");
        try (FileChannel film = FileChannel.open(
                ml.path("A/Show/film.avi"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE,
                StandardOpenOption.SPARSE)) {
            film.write(ByteBuffer.allocate(1), Files.getFileStore(ml.folder()).getUsableSpace() + (10L << 30));
        }
        scan();
        assertThat(copy(1, "--dry-run").err()).contains("too little room", "--fit");
    }

    @Test
    void aSpareImageGoesWithItsFolderButGetsNoTracksName() throws IOException {
        flac("A/x/i.flac", 10, "GENRE=Folk");
        flac("A/x/i.wav", 10);
        ml.write("A/x/i.cue", "FILE i.wav WAVE\nTRACK 1 AUDIO\nINDEX 1 0:00:00\nTRACK 2 AUDIO\nINDEX 1 0:04:00\n");
        scan();
        copy();
        assertThat(copy("--name", "{album}").err()).contains("spare image");
        assertThat(copies()).containsExactly("A/x/i.cue", "A/x/i.flac", "A/x/i.wav", "x.flac");
    }
}
