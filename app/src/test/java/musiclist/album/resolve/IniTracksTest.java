package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IniTracksTest extends LibraryFixture {
    private List<String> with(String... entries) {
        ml.write(
                "A/x/album.ini",
                Arrays.stream(entries)
                        .map(entry -> "album.tracks[] = \"" + entry + "\"\n")
                        .collect(Collectors.joining()));
        scan();
        return allTracks("key", "trackNumber", "title", "seconds");
    }

    @Test
    void aTapeHasTracksWithNoFile() {
        assertThat(with("Lamp (1:23)", "Wick")).containsExactly("-|1|Lamp|83", "-|2|Wick|-");
        assertThat(albums("seconds")).containsExactly("83");
    }

    @Test
    void anEntryFindsItsTrackByNumberElseByPosition() {
        tracks("A/x/01 a.flac", "A/x/02 b.flac", "A/x/03 c.flac");
        assertThat(with("3. Last (0:30)", "Middle"))
                .containsExactly("01 a.flac|1|a|1", "02 b.flac|2|Middle|1", "03 c.flac|3|Last|30");
    }

    @Test
    void entriesBeyondTheFilesAreAdded() {
        tracks("A/x/01 a.flac");
        assertThat(with("Lamp", "Wick (0:10)", "9. Encore"))
                .containsExactly("01 a.flac|1|Lamp|1", "-|2|Wick|10", "-|9|Encore|-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1. V,2. W,3. X,4. Y,5. Z", "1. V,2. W,1. X,2. Y,3. Z", "V,W,X,Y,Z"})
    void entriesCountOnThroughDiscsOrStartAgain(String entries) {
        tracks("A/x/CD1/1.flac", "A/x/CD1/2.flac", "A/x/CD2/1.flac", "A/x/CD2/2.flac", "A/x/CD2/3.flac");
        assertThat(with(entries.split(",", -1)))
                .containsExactly(
                        "CD1/1.flac|1|V|1",
                        "CD1/2.flac|2|W|1",
                        "CD2/1.flac|1|X|1",
                        "CD2/2.flac|2|Y|1",
                        "CD2/3.flac|3|Z|1");
    }

    @Test
    void anEmptyEntryHoldsItsPlaceAndAddsNoTrack() {
        tracks("B/y/1 a.flac", "B/y/2 b.flac");
        ml.write("B/y/album.ini", "album.tracks[] = \"\"\nalbum.tracks[] = Wick\nalbum.tracks[] =\n");
        scan();
        assertThat(allTracks("title")).containsExactly("a", "Wick");
    }
}
