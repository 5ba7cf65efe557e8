package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a scan classifies the folders of a disk when nobody has stated a layout. */
class LayoutsTest extends LibraryFixture {
    @Test
    void anEtreeFolderIsAShow() {
        tracks("gd1977-05-08.sbd.4982.flac16/gd77-05-08d1t01.flac");
        scan();
        assertThat(albums("filedUnder", "date", "options", "path"))
                .containsExactly(
                        "Grateful Dead|1977-05-08|{SBD:true,SHNID:4982}|" + ml.path("gd1977-05-08.sbd.4982.flac16"));
    }

    @Test
    void aShowNamedWithItsArtistKeepsItsDiscs() {
        String show = "Tern - 1977-05-09 - Old Mill, Delft [AUD]";
        tracks(show + "/CD1/01 a.flac", show + "/CD2/01 b.flac");
        scan();
        assertThat(albums("filedUnder", "date", "title", "options"))
                .containsExactly("Tern|1977-05-09|Old Mill, Delft|{AUD:true}");
        assertThat(allTracks("disc", "title")).containsExactly("1|a", "2|b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tern - Low Tide (1997) [FLAC]",
                "Tern (1997) - Low Tide",
                "T/Tern/1997, Low Tide",
                "Jazz/Tern/1997, Low Tide",
                "iTunes/iTunes Media/Music/Tern/1997, Low Tide",
                "Tern/1997/1997, Low Tide"
            })
    void theArtistIsFoundAtAnyDepth(String folder) {
        tracks(folder + "/1.flac");
        scan();
        assertThat(albums("filedUnder", "artist", "date", "title", "path"))
                .containsExactly("Tern|Tern|1997|Low Tide|" + ml.path(folder));
    }

    @Test
    void aTitleRepeatsNeitherArtistNorDate() {
        tracks("Tern/Tern - 1996-07-04 - Old Mill/1.flac");
        scan();
        assertThat(albums("filedUnder", "date", "title")).containsExactly("Tern|1996-07-04|Old Mill");
    }

    @Test
    void theRootMayBeOneArtistsFolder() {
        tracks("Tern/1977, Pier/1.flac", "Tern/1979, Low Tide/1.flac");
        assertThat(ml.run("scan", "music/Tern").out()).contains("Layout: one artist's folder.");
        assertThat(albums("filedUnder", "key")).containsExactly("Tern|1977, Pier", "Tern|1979, Low Tide");
    }

    @Test
    void theRootMayBeOneAlbumsFolder() {
        String album = "Tern - Low Tide (1997)";
        tracks(album + "/1.flac", album + "/2.flac");
        assertThat(ml.run("scan", "music/" + album).out()).contains("Layout: one album's folder.");
        assertThat(albums("filedUnder", "date", "title", "path"))
                .containsExactly("Tern|1997|Low Tide|" + ml.path(album));
    }

    @Test
    void aCompilationsFolderStandsForVariousArtists() {
        flac("Compilations/Sampler/1.flac", 1, "ARTIST=Tern");
        flac("Compilations/Sampler/2.flac", 1, "ARTIST=Skua");
        scan();
        assertThat(albums("filedUnder", "artist", "title")).containsExactly("Various Artists|Various Artists|Sampler");
        assertThat(allTracks("artist")).containsExactly("Tern", "Skua");
    }

    @Test
    void eachFolderOfAMixedDiskIsClassifiedByItself() {
        tracks(
                "Auk [NL]/1977, Pier/1.flac",
                "Eider - Cliff (1990)/1.flac",
                "Fulmar - 1981-11-26 - Depot Hall/CD1/1.flac",
                "gd1977-05-08.sbd/1.flac",
                "Jazz/Skua/1960, Dunes/1.flac",
                "T/Tern/1979, Low Tide/1.flac");
        assertThat(ml.run("scan", "music").lines())
                .filteredOn(line -> line.startsWith("Layout"))
                .containsExactly(
                        "Layout: album (3), */artist/album (2), artist/album (1). If that is wrong, give --layout.");
        assertThat(albums("filedUnder", "date"))
                .containsExactly(
                        "Auk|1977",
                        "Eider|1990",
                        "Fulmar|1981-11-26",
                        "Grateful Dead|1977-05-08",
                        "Skua|1960",
                        "Tern|1979");
    }

    @Test
    void theStandardLayoutIsNotMentioned() {
        tracks("Tern [NL]/1977, Pier/1.flac", "Skua/Cliff/1.flac");
        assertThat(ml.run("scan", "music").out()).contains("2 albums").doesNotContain("Layout");
    }

    @Test
    void anArtistIniMakesAFolderAnArtists() {
        tracks("Jazz/Tern/1979, Low Tide/1.flac");
        ml.write("Jazz/artist.ini", "");
        scan();
        assertThat(albums("filedUnder", "key")).containsExactly("Jazz|Tern/1979, Low Tide");
        assertThat(why("tide")).isEqualTo("\"Jazz\" is an artist's folder: it has an artist.ini");
    }

    @Test
    void showWhyGivesTheReasonForTheFiling() {
        tracks("Tern/1977, Pier/1.flac", "Jazz/Skua - Cliff (1990)/1.flac");
        scan();
        assertThat(why("pier")).startsWith("\"Tern\" is an artist's folder: ").contains("date, title");
        assertThat(why("cliff")).isEqualTo("\"Jazz\" is no artist's folder: its name is a word for sorting music");
        assertThat(ml.run("show", "cliff", "--why").out()).contains("Filed under", "\"Jazz\" is no artist's folder");
    }

    @Test
    void aSkippedFolderWithAudioIsNamedUntilItIsIncluded() {
        tracks("Tern/Pier/1.flac", "Tern/...And Then/1.flac");
        ml.write("Tern/.thumbnails/1.jpg", "picture");
        assertThat(ml.run("scan", "music").out())
                .contains("list.include[]", "...And Then")
                .doesNotContain(".thumbnails");
        assertThat(albums("key")).containsExactly("Pier");

        ml.write("ml.ini", "list.include[] = \"...And Then\"");
        assertThat(scan().get("skippedAudio")).isEmpty();
        assertThat(albums("key")).containsExactlyInAnyOrder("Pier", "...And Then");
    }

    private String why(String query) {
        return ml.json("show", query, "--why").get(0).at("/why/filedUnder").asText();
    }
}
