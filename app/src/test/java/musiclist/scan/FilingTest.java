package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under which artist an album is filed, and in which order the artists stand. */
class FilingTest extends LibraryFixture {
    @Test
    void anAlbumWithoutAnArtistsFolderGoesByIniThenTagsThenInfoTextThenName() {
        String show = "Auk - 1977-05-08 - Old Mill";
        tracks(show + "/1.flac");
        assertThat(scannedArtists()).containsExactly("Auk");
        ml.write(show + "/info.txt", "Eider\nOld Mill\nDelft, NL\nMay 8, 1977\n");
        assertThat(scannedArtists()).containsExactly("Eider");
        flac(show + "/1.flac", 1, "ARTIST=Skua");
        assertThat(scannedArtists()).containsExactly("Skua");
        ml.write(show + "/album.ini", "album.artist = Tern");
        assertThat(scannedArtists()).containsExactly("Tern");
    }

    @Test
    void aPrefixGoesByMlIniThenOtherAlbumsThenTheTable() {
        tracks("gd1977-05-08.sbd/1.flac");
        assertThat(scannedArtists()).containsExactly("Grateful Dead");
        flac("gd1978-01-02.aud/1.flac", 2, "ARTIST=Grey Dunes");
        assertThat(scannedArtists()).containsExactly("Grey Dunes", "Grey Dunes");
        ml.write("ml.ini", "list.prefix[gd] = \"Glass Door\"");
        scan();
        assertThat(albums("filedUnder", "date")).containsExactly("Glass Door|1977-05-08", "Grey Dunes|1978-01-02");
    }

    @Test
    void aPrefixIsLearnedFromAnArtistsFolder() {
        tracks("Glass Ferry/gf1977-05-08.sbd/1.flac", "gf1978-01-02.aud/1.flac");
        assertThat(scannedArtists()).containsExactly("Glass Ferry", "Glass Ferry");
    }

    @Test
    void checkNamesAnUnknownPrefixUntilMlIniExplainsIt() {
        tracks("zq1977-05-08.sbd/1.flac", "zq1978-01-02.aud/1.flac", "gd1979-03-04.sbd/1.flac");
        scan();
        assertThat(ml.run("check").out())
                .contains("the prefix \"zq\" stands for no known artist (2 albums)", "list.prefix[zq]")
                .doesNotContain("\"gd\"");
        ml.write("ml.ini", "list.prefix[zq] = \"Zinc Quartet\"");
        assertThat(scannedArtists()).containsExactly("Grateful Dead", "Zinc Quartet", "Zinc Quartet");
        assertThat(ml.run("check").out()).doesNotContain("prefix");
    }

    @Test
    void equalArtistsAreOneHeadingAcrossFoldersAndDisks() {
        flac("The Night Trams [UK]/1981, Depot/1.flac", 1);
        flac("night trams - Terminus (1982)/1.flac", 2);
        flac("../other/Night Trams, The/1983, Wires/1.flac", 3);
        ml.run("scan", "music", "other");
        assertThat(Json.rows(ml.json("find", "--artists"), "name", "country", "albums"))
                .containsExactly("The Night Trams|UK|3");
        assertThat(albums("filedUnder")).hasSize(3).containsOnly("The Night Trams");
    }

    @Test
    void namesakesFromTwoCountriesStayApart() {
        tracks("Tern [NL]/1977, Pier/1.flac", "Tern [CA]/1978, Cliff/1.flac");
        scan();
        assertThat(Json.rows(ml.json("find", "--artists"), "country", "albums"))
                .containsExactlyInAnyOrder("NL|1", "CA|1");
    }

    @Test
    void artistSortOrdersTheArtists() {
        tracks("Ada Reed/Pier/1.flac", "Gull/Cliff/1.flac");
        assertThat(scannedArtists()).containsExactly("Ada Reed", "Gull");
        ml.write("Ada Reed/artist.ini", "artist.sort = \"Reed, Ada\"");
        assertThat(scannedArtists()).containsExactly("Gull", "Ada Reed");
        assertThat(Json.rows(ml.json("find", "--artists"), "name", "sortName"))
                .containsExactly("Gull|-", "Ada Reed|Reed, Ada");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ARTIST", "ALBUMARTIST"})
    void aSortTagOrdersTheArtistsUnlessTheIniSaysOtherwise(String tag) {
        flac("Ada Reed/Pier/1.flac", 1, tag + "=Ada Reed", tag + "SORT=Reed, Ada");
        tracks("Gull/Cliff/1.flac");
        assertThat(scannedArtists()).containsExactly("Gull", "Ada Reed");
        ml.write("Ada Reed/artist.ini", "artist.sort = Ada");
        assertThat(scannedArtists()).containsExactly("Ada Reed", "Gull");
    }

    @Test
    void theSortTagOfAnotherArtistDoesNotMoveTheHeading() {
        flac("Auk/1977, Pier/1.flac", 1, "ARTIST=Ada Reed", "ARTISTSORT=Reed, Ada");
        tracks("Gull/1978, Cliff/1.flac");
        assertThat(scannedArtists()).containsExactly("Auk", "Gull");
    }

    private List<String> scannedArtists() {
        scan();
        return albums("filedUnder");
    }
}
