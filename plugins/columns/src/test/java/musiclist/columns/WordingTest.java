package musiclist.columns;

import static musiclist.columns.SampleAlbums.archive;
import static musiclist.columns.SampleAlbums.list;
import static musiclist.columns.SampleAlbums.show;
import static musiclist.columns.SampleAlbums.track;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Farewell | Old Mill | Farewell – Old Mill, Delft, NL",
                "Old Mill | The Old Mill | Old Mill, Delft, NL",
                "Live at CAFE D'OR, Delft | Café d’Or | Live at CAFE D'OR, Delft",
                "Delft Arena | Delft Arena | Delft Arena, Delft, NL",
                "Millennium | Mill | Millennium – Mill, Delft, NL"
            })
    void aTitleGainsTheVenueAndCityThatItLacks(String title, String venue, String expected) {
        Album album = show(title, Map.of(Fact.VENUE, venue, Fact.CITY, "Delft, NL"), "");

        assertThat(VenueAndCity.titleWith(album, VenueAndCity.FACTS)).isEqualTo(expected);
    }

    @Test
    void trackNumbersNameTheDiscOnlyWhereThereAreSeveral() {
        assertThat(Wording.tracks(show("T", Map.of(), "", track(1, 3, "Kiri"))))
                .containsExactly(List.of("3.", "Song – Kiri", "1:01"));
        assertThat(Wording.tracks(show("T", Map.of(), "", track(1, 12, null), track(2, 3, null))))
                .map(line -> line.get(0))
                .containsExactly("1-12.", "2-03.");
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, 1 MB", "1047527424, 999 MB", "1610612736, 1.5 GB"})
    void anArchiveShowsItsSize(long bytes, String size) {
        assertThat(Wording.sizeInPlaceOfLength(archive("Owls", bytes))).isEqualTo(size);
    }

    @Test
    void totalsLeaveOutWhatIsZero() {
        assertThat(Wording.totals(list(true))).isEqualTo("1 artist, 0 albums");
    }

    @Test
    void seeAlsoGivesTheHeadingOfAListedArtistAndTheKeyOfAnother() {
        Artist kiri = new Artist("kiri", null, "Kiri", null, List.of(), List.of("owls", "gone"));

        assertThat(Wording.seeAlso(list(true)).apply(kiri)).containsExactly("Owls [NL]", "gone");
    }
}
