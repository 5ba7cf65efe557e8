package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowFactsTest extends LibraryFixture {
    private static final String INFO = """
            Tern
            Depot Hall
            Leeds, UK
            May 8, 1977

            Source: SBD
            Lineage: reel > DAT > FLAC
            Taper: Ada Reed

            1. Slack Water
            """;

    @Test
    void theNameGivesVenueCityAndSource() {
        tracks("Tern/1977-05-08, Old Mill, Reno, NV SBD/1.flac");
        scan();
        assertThat(albums("venue", "city", "lineage", "taper", "sources"))
                .containsExactly("Old Mill|Reno, NV|-|-|[SBD]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1977-05-08 Old Mill (aud)   | [AUD]
            1977-05-08 Old Mill MTX     | [MTX]
            1977-05-08 Old Mill FM      | [FM]
            tn1977-05-08.fob.flac16     | [AUD]
            tn1977-05-08.schoeps.flac16 | [AUD]
            1977-05-08, Civic Aud       | []
            1999, The Matrix            | []
            """)
    void aBareWordGivesTheKindOfSource(String folder, String sources) {
        tracks("Tern/" + folder + "/1.flac");
        scan();
        assertThat(albums("sources")).containsExactly(sources);
    }

    @ParameterizedTest
    @ValueSource(strings = {"info.txt", "show.nfo"})
    void theInfoTextFillsAllThatTheNameLeavesOpen(String file) {
        tracks("tn1977-05-08/1.flac");
        ml.write("tn1977-05-08/" + file, INFO);
        assertThat(scannedFacts()).isEqualTo("Depot Hall|Leeds, UK|reel > DAT > FLAC|Ada Reed");
        assertThat(albums("filedUnder", "title", "sources")).containsExactly("Tern|Depot Hall, Leeds, UK|[SBD]");
    }

    @Test
    void theInfoTextDoesNotBeatTheName() {
        String show = "Tern/1978-01-02, Old Mill, Reno, NV [AUD]";
        tracks(show + "/1.flac");
        ml.write(show + "/info.txt", INFO);
        scan();
        assertThat(albums("date", "title", "venue", "city", "sources"))
                .containsExactly("1978-01-02|Old Mill, Reno, NV|Old Mill|Reno, NV|[AUD]");
    }

    @Test
    void tagsBeatTheInfoTextAndTheIniBeatsTags() {
        String show = "Tern/1977-05-08";
        flac(show + "/1.flac", 1, "VENUE=Pier Club", "CITY=Hull", "LINEAGE=tape > WAV", "TAPER=Bo Marsh");
        ml.write(show + "/info.txt", INFO);
        assertThat(scannedFacts()).isEqualTo("Pier Club|Hull|tape > WAV|Bo Marsh");

        ml.write(show + "/album.ini", """
                album.venue = Old Mill
                album.city = Delft
                album.lineage = "disc > FLAC"
                album.taper = Cy Fenn
                """);
        assertThat(scannedFacts()).isEqualTo("Old Mill|Delft|disc > FLAC|Cy Fenn");
        assertThat(albums("title")).containsExactly("Old Mill, Delft");
        assertThat(Json.rows(ml.json("show", "--why").get(0).at("/why/venue"), "layer", "value"))
                .containsExactly("ini|Old Mill", "tag|Pier Club", "info|Depot Hall");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            LOCATION=Old Mill, Reno, NV         ; Old Mill|Reno, NV|-|-
            ALBUM=1977-05-08 Old Mill, Reno, NV ; Old Mill|Reno, NV|-|-
            SOURCE=reel > DAT                   ; -|-|reel > DAT|-
            SOURCE=a friend                     ; -|-|-|-
            """)
    void otherTagsGiveFactsToo(String tag, String facts) {
        flac("Tern/1977-05-08/1.flac", 1, tag);
        assertThat(scannedFacts()).isEqualTo(facts);
    }

    @Test
    void aStudioAlbumsTitleIsNoVenue() {
        tracks("Tern/1979, Low Tide, High Hopes/1.flac");
        assertThat(scannedFacts()).isEqualTo("-|-|-|-");
    }

    @Test
    void theInfoTextIsShownWhileTheDiskIsOffline() throws IOException {
        tracks("Tern/1977-05-08/1.flac");
        ml.write("Tern/1977-05-08/info.txt", INFO);
        scan();
        Files.move(ml.root(), ml.folder().resolve("shelf"));
        assertThat(albums("online", "taper")).containsExactly("false|Ada Reed");
        assertThat(ml.run("show", "--info").out()).contains(INFO.strip());
    }

    private String scannedFacts() {
        scan();
        return String.join("\n", albums("venue", "city", "lineage", "taper"));
    }
}
