package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import musiclist.testing.AudioFiles;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Songs, segues, tags and artists' totals, in a catalog of four shows. */
class FindShowsTest extends LibraryFixture {
    @BeforeEach
    void scanShows() {
        flac(
                "Band/1977-05-08, A [SBD] [SHNID=4982]/1.flac",
                1,
                "TITLE=St. Alban >",
                "COMPOSER=Una Pike",
                "TRACKTOTAL=2");
        flac("Band/1977-05-08, A [SBD] [SHNID=4982]/2.flac", 2, "TITLE=Brown-Eyed Gull");
        flac("Band/1977-08-05, B [SRC=SBD]/1.flac", 6, "TITLE=Saint Alban");
        flac("Band/1977-08-05, B [SRC=SBD]/2.flac", 4, "TITLE=Won’t Float", "ARTIST=Ida Marsh", "ALBUMARTIST=Band");
        flac("Band/1978-01-02, C [AUD]/1.flac", 3, "TITLE=Brown Eyed Gull");
        flac("Band/1978-01-02, C [AUD]/2.flac", 5, "TITLE=St. Alban");
        AudioFiles.mp3(ml.path("Crew/1980, D/Track 01.mp3"), 30, "TAPER=Tom Weir");
        scan();
    }

    private List<String> find(String arguments, String... fields) {
        return Json.rows(ml.json(("find;" + arguments).split(";", -1)), fields);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st alban                   | A,B,C
            brown eyed gull            | A,C
            wont                       | B
            alban > brown              | A
            alban;>;brown              | A
            5/8/77                     | A,B
            marsh                      | B
            source:SBD                 | A,B
            shnid:4982                 | A
            tag:COMPOSER=pike          | A
            tag:taper=tom weir         | D
            tag:totaltracks=2          | A
            NOT;tag:COMPOSER           | B,C,D
            source~.;--sort;source     | C,A,B
            --tracks;alban > brown     | St. Alban >,Brown-Eyed Gull
            --tracks;tag:COMPOSER=pike | St. Alban >
            --tracks;marsh             | Won’t Float
            """)
    void findsOnAShelvedDisk(String arguments, String titles) throws IOException {
        Files.move(ml.root(), ml.folder().resolve("shelf"));
        assertThat(find(arguments, "title")).containsExactly(titles.split(",", -1));
    }

    @Test
    void aFingerprintFindsItsAlbumAndItsTrack() {
        String query =
                "fingerprint:" + find("--tracks;wont", "fingerprint").get(0).substring(0, 8);
        assertThat(find(query, "title")).containsExactly("B");
        assertThat(find("--tracks;" + query, "title")).containsExactly("Won’t Float");
    }

    @Test
    void listsEachSongOnceCommonestFirst() {
        assertThat(find("--songs", "title", "count", "first", "last", "longestSeconds"))
                .containsExactly(
                        "St. Alban|3|1977-05-08|1978-01-02|6",
                        "Brown-Eyed Gull|2|1977-05-08|1978-01-02|3",
                        "Won’t Float|1|1977-08-05|1977-08-05|4");
        assertThat(ml.run("find", "--songs").lines().get(1)).matches("St. Alban +3 +1977-05-08 +1978-01-02 +0:06");
    }

    @Test
    void songsAreFilteredSortedLimitedAndCounted() {
        assertThat(find("--songs;wont", "title", "count")).containsExactly("Saint Alban|1", "Won’t Float|1");
        assertThat(find("--songs;--sort;duration;--limit;2", "title"))
                .containsExactly("Brown-Eyed Gull", "Won’t Float");
        assertThat(ml.script("find --songs date:1978 --count", "find --selected --count")
                        .lines())
                .containsExactly("2", "1");
        assertThat(find("--songs;nothing", "title")).isEmpty();
    }

    @Test
    void aNumberIsASongUnlessItIsTheTracksOwn() {
        flac("Crew/1982, E/01.flac", 1);
        flac("Crew/1982, E/02.flac", 1, "TITLE=1999");
        flac("Crew/1982, E/03.flac", 1, "TITLE=cr1982-03-04d1t03");
        flac("Crew/1982, E/04.flac", 1, "TITLE=Untitled");
        scan();
        assertThat(find("--songs;crew", "title")).containsExactly("1999");
    }

    @ParameterizedTest
    @CsvSource({"--tracks, neither", "--artists, neither", "--sort=size, 'title, date or duration'"})
    void songsRefuseWhatDoesNotApplyToThem(String flag, String message) {
        assertThat(ml.run(2, "find", "--songs", flag).err()).contains(message);
    }

    @Test
    void artistsHaveASizeAndALengthAndSortByThem() {
        long bytes = find("band", "bytes").stream().mapToLong(Long::parseLong).sum();
        assertThat(find("--artists;wont", "name", "albums", "bytes", "seconds", "duration"))
                .containsExactly("Band|3|" + bytes + "|21|00:00:21");
        assertThat(find("--artists;--sort;duration:desc", "name")).containsExactly("Crew", "Band");
        assertThat(find("--artists;--sort;size:desc", "name")).containsExactly("Crew", "Band");
        assertThat(ml.run("find", "--artists").lines().get(0)).containsSubsequence("Albums", "Size", "Length");
    }
}
