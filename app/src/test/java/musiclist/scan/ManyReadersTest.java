package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyReadersTest extends LibraryFixture {
    @ParameterizedTest
    @ValueSource(strings = {"1", "128"})
    void theNumberOfReadersDoesNotChangeTheCatalog(String jobs) {
        for (int number = 10; number < 40; number++) {
            tracks("Glass Ferry/19" + number + ", Tour/CD1/01.flac", "Glass Ferry/19" + number + ", Tour/CD2/01.flac");
            tracks("Band " + number + "/1990, Box/01.flac", "The Night Trams/1991, Box/" + number + ".flac");
            ml.write("Band " + number + "/artist.ini", "artist.name = \"Crew " + number + "\"\n");
        }
        scan();
        String measured = ml.run("find", "--tracks", "--json").out();

        assertThat(Json.row(ml.json("scan", "--rebuild", "--jobs", jobs), "artists", "filesRead", "changed"))
                .isEqualTo("32|120|0");
        assertThat(ml.run("find", "--tracks", "--json").out()).isEqualTo(measured);
        assertThat(albums("filedUnder")).contains("Crew 10", "Crew 39");
    }

    @Test
    void warningsComeInTheOrderOfTheFolders() {
        List<String> files = IntStream.range(10, 70)
                .mapToObj(number -> "Glass Ferry/19" + number + ", Tour/broken.flac")
                .toList();
        files.forEach(file -> ml.write(file, "no audio"));
        IntStream.range(10, 60).forEach(number -> tracks("Glass Ferry/1910, Tour/" + number + ".flac"));

        assertThat(ml.run("scan", "music", "--jobs", "32").err().replace('\\', '/'))
                .containsSubsequence(files);
    }

    @Test
    @Timeout(120)
    void filesWithLargeTagsTakeTurnsAndAreAllRead() {
        for (int number = 10; number < 30; number++) {
            flac(
                    "Glass Ferry/1990, Box/" + number + ".flac",
                    1,
                    "LYRICS=" + "la ".repeat(200_000),
                    "TITLE=Song " + number);
        }

        ml.json("scan", "music", "--jobs", "64");

        assertThat(allTracks("title")).hasSize(20).allMatch(title -> title.startsWith("Song "));
    }
}
