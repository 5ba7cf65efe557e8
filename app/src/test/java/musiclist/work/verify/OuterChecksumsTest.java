package musiclist.work.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.AudioFiles;
import musiclist.testing.FileMd5;
import musiclist.testing.Json;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checksum files in the folders above albums. */
class OuterChecksumsTest extends VerifyFixture {
    private String first;
    private String second;

    @BeforeEach
    void writeTwoAlbums() {
        first = FileMd5.of(AudioFiles.mp3(ml.path("Tern/Fair/Früh/1.mp3"), 1));
        second = FileMd5.of(AudioFiles.mp3(ml.path("Tern/Fair/Late/1.mp3"), 2));
    }

    private List<String> rows(int status, String... query) {
        String[] line =
                Stream.concat(Stream.of("verify", "--json"), Stream.of(query)).toArray(String[]::new);
        return Json.rows(ml.run(status, line).json(), "path", "status").stream()
                .map(row -> Slashes.without(ml.path("Tern/Fair"), row))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Tern/Fair/all.md5, Früh\\1.mp3, Late\\1.mp3",
        "Tern/Fair/info.txt, FRU\u0308H/1.MP3, ./late/1.mp3",
        "Tern/Fair/all.md5, Fair/Früh/1.mp3, E:\\Tapes\\Fair\\Late\\1.mp3",
        "MD5SUMS, Tern/Fair/Früh/1.mp3, tern\\fair\\late\\1.mp3"
    })
    void eachAlbumGetsItsLines(String sheet, String early, String late) {
        ml.write(sheet, first + " *" + early + "\r\n" + WRONG + " *" + late + "\r\n");
        scan();

        assertThat(rows(1)).containsExactly("Früh/1.mp3|ok", "Late/1.mp3|corrupt");
        assertThat(rows(0, "früh")).containsExactly("Früh/1.mp3|ok");
    }

    @Test
    void aMissingFileIsReportedOnceAndWithItsOwnAlbum() {
        ml.write("Tern/Fair/all.md5", first + " *Früh/1.mp3\n" + second + " *Late/1.mp3\n" + WRONG + " *Late/2.mp3");
        ml.write("all.md5", WRONG + " *tern/fair/late/2.MP3");
        scan();

        assertThat(rows(1)).hasSize(3).containsOnlyOnce("Früh/1.mp3|ok", "Late/1.mp3|ok");
        assertThat(rows(1, "late")).hasSize(2);
        assertThat(rows(0, "früh")).containsExactly("Früh/1.mp3|ok");
        assertThat(ml.run("show", "verified:missing").out()).contains("named in ../../../all.md5");
        assertThat(titles("verified:missing")).containsExactly("Late");
    }

    @Test
    void aFileOfNoAlbumIsBlamedOnNone() {
        ml.write("Tern/Fair/poster.jpg", "changed");
        ml.write("Tern/Fair/all.md5", first + " *Früh/1.mp3\n" + first + " *Noon/1.mp3\n" + WRONG + " *Poster.JPG");
        scan();

        // A disk that ignores case finds the file under the name in the list.
        String poster = Files.exists(ml.path("Tern/Fair/Poster.JPG")) ? "Poster.JPG" : "poster.jpg";
        assertThat(rows(1))
                .containsExactly("Früh/1.mp3|ok", "Late/1.mp3|unchecked", "Noon/1.mp3|missing", poster + "|corrupt");
        assertThat(rows(1, "früh")).containsExactly("Früh/1.mp3|ok", "Noon/1.mp3|missing");
        assertThat(titles("verified:missing")).isEmpty();
    }

    @Test
    void aRenamedAlbumIsKnownByItsHashes() {
        ml.write("Tern/Fair/all.md5", first + " *Früh/1.mp3\n" + second + " *Night/1.mp3");
        scan();

        assertThat(rows(0)).containsExactly("Früh/1.mp3|ok", "Late/1.mp3|ok");
    }

    @Test
    void anAlbumAroundOthersLeavesTheirLinesToThem() {
        String loose = FileMd5.of(AudioFiles.mp3(ml.path("Tern/loose.mp3"), 3));
        ml.write("Tern/all.md5", loose + " *loose.mp3\n" + first + " *Fair/Früh/1.mp3\n" + WRONG + " *Fair/Late/2.mp3");
        scan();

        assertThat(rows(1))
                .containsExactlyInAnyOrder(
                        Slashes.forward(ml.path("Tern/loose.mp3")) + "|ok",
                        "Früh/1.mp3|ok",
                        "Late/1.mp3|unchecked",
                        "Late/2.mp3|missing");
    }

    @ParameterizedTest
    @CsvSource({"Late.md5", "late.md5.txt", "Late.txt"})
    void theNamesInAFileThatIsNamedLikeAFolderStartThere(String sheet) {
        ml.write("Tern/Fair/Früh.md5", first + " *1.mp3");
        ml.write("Tern/Fair/" + sheet, WRONG + " *1.mp3");
        scan();

        assertThat(rows(0, "früh")).containsExactly("Früh/1.mp3|ok");
        assertThat(rows(1)).containsExactly("Früh/1.mp3|ok", "Late/1.mp3|corrupt");
    }

    @Test
    void theListOfAnAlbumThatWasNotChosenNamesNothingMissing() {
        ml.write("Tern/Fair/set1.md5", first + " *1.mp3");
        ml.write("Tern/Fair/set2.md5", second + " *1.mp3\n" + WRONG + " *2.mp3");
        scan();

        assertThat(rows(0, "früh")).containsExactly("Früh/1.mp3|ok");
        assertThat(rows(1, "late")).containsExactly("Late/1.mp3|ok", "2.mp3|missing");
    }

    @Test
    void tagWarnsOfTheMd5sAboveAnAlbum() {
        ml.write("Tern/all.md5", first + " *Fair/Früh/1.mp3");
        ml.write("Tern/Fair/Late.md5", second + " *1.mp3");
        scan();

        assertThat(ml.run("tag", "X=1", "--where", "früh", "--yes").err())
                .contains(" Tern/all.md5 will stop matching 1 file")
                .doesNotContain("Late.md5");
    }
}
