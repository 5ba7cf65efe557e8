package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.album.naming.PlaceName;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names that look like something else. */
class AwkwardNamesTest extends LibraryFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
    Old Theatre, Passaic, NJ (Pre-FM)     | Old Theatre    | Passaic, NJ
    Paradiso, Amsterdam (late show)       | Paradiso       | Amsterdam
    Old Stadium, London DVD               | Old Stadium    | London
    Old Theatre London DPA4061            | Old Theatre    | London
    Ritz New York NY                      | Ritz           | New York NY
    Harbour Center Mansfield MA           | Harbour Center | Mansfield MA
    Fillmore East NY                      | Fillmore East NY | -
    West Hollywood CA                     | -              | West Hollywood CA
    Park City UT                          | -              | Park City UT
    Old Mill, Oslo (Norway)               | Old Mill       | Oslo (Norway)
    Interview, Part One                   | -              | -
    Rehearsals, Take Two                  | -              | -
    """)
    void remarksAreNoPartOfAPlace(String name, String venue, String city) {
        assertThat(PlaceName.parse(name)).isEqualTo(new PlaceName(venue, city));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Glass Ferry - London, Old Hall, 24 November 2003 | Glass Ferry | 2003-11-24 | London, Old Hall
    Glass Ferry - 1999 (1982)                        | Glass Ferry | 1982       | 1999
    Glass_Ferry_1977-06-21_Old_Hall                  | Glass Ferry | 1977-06-21 | Old Hall
    The 1983/2013, Low Tide                          | The 1983    | 2013       | Low Tide
    The Music/2002, Low Tide                         | The Music   | 2002       | Low Tide
    Glass Ferry/1977/05-08 Old Hall                  | Glass Ferry | 1977-05-08 | Old Hall
    Glass Ferry/1977-05-08, Old Hall/SBD             | Glass Ferry | 1977-05-08 | Old Hall
    """)
    void aFolderGivesArtistDateAndTitle(String folder, String artist, String date, String title) {
        tracks(folder + "/01 One.flac", "Other/1970, Album/01 One.flac");
        scan();
        assertThat(Json.rows(ml.json("find", "NOT", "artist:Other"), "filedUnder", "date", "title"))
                .containsExactly(String.join("|", artist, date, title));
    }

    @Test
    void aSourceThatIsDeniedIsNone() {
        tracks("Band/1977-05-08 Old Hall (not SBD)/01 One.flac");
        scan();
        assertThat(ml.json("find", "--option", "SBD")).isEmpty();
    }

    @Test
    void sourcesOfAShowAndVolumesOfASeriesAreNoDiscs() {
        for (int number = 1; number <= 2; number++) {
            tracks(
                    "Band/1977-05-08, Old Hall/Source " + number + "/01 One.flac",
                    "Band/Harbour Tapes/Harbour Tapes Vol. " + number + "/01 One.flac");
            flac("Band/1980, Box/Part " + number + "/01 One.flac", 1, "ALBUM=Box, Part " + number);
        }
        scan();
        assertThat(albums("title"))
                .containsExactly("Old Hall", "Old Hall", "Box", "Harbour Tapes Vol. 1", "Harbour Tapes Vol. 2");
    }

    @Test
    void aTapersFolderIsNoArtists() {
        tracks(
                "Front Row/Glass Ferry - 1977-05-08 - Old Hall/01 One.flac",
                "Front Row/Glass Ferry - 1977-05-09 - Old Hall/01 One.flac");
        scan();
        assertThat(albums("filedUnder")).containsOnly("Glass Ferry");
    }

    @Test
    void tagsRestoreTheSignsThatAFolderNameLacks() {
        flac("On_Off/Low Tide/01 One.flac", 1, "ARTIST=On/Off", "ALBUM=Low Tide");
        scan();
        assertThat(albums("artistKey", "filedUnder")).containsExactly("On_Off|On/Off");
    }

    @Test
    void anArchiveIsAnAlbumThatVerifyCannotCheckUnlessItHoldsArtwork() {
        ml.write("Band/1977, Old Hall.zip", "PK");
        ml.write("Band/Artwork.zip", "PK");
        tracks("Band/1979, Low Tide/01 One.flac");
        scan();
        assertThat(albums("title")).containsExactly("Old Hall", "Low Tide");
        assertThat(ml.run("verify").err()).contains("does not look into archives and videos: 1 album");
    }
}
