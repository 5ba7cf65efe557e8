package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Albums whose files disagree, and the names that make discs and track numbers. */
class MixedFilesTest extends LibraryFixture {
    @Test
    void anAlbumOfManyArtistsIsByVariousArtists() {
        byArtists("Sampler (1999)", "Auk", "Skua", "Tern");
        assertThat(albums("filedUnder", "artist")).containsExactly("Various Artists|Various Artists");
        assertThat(allTracks("artist")).containsExactly("Auk", "Skua", "Tern");
    }

    @Test
    void theCompilationTagCountsWhereOneArtistHasMostTracks() {
        flac("Sampler (1999)/4.flac", 1, "ARTIST=Tern", "ALBUM=Sampler", "COMPILATION=1");
        byArtists("Sampler (1999)", "Tern", "Tern", "Skua");
        assertThat(albums("artist")).containsExactly("Various Artists");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tern feat. Ada Reed", "Ada Reed & Tern", "Ada Reed"})
    void aGuestOnTheFirstTrackDoesNotTakeTheAlbum(String first) {
        byArtists("Sampler (1999)", first, "Tern", "Tern");
        assertThat(albums("filedUnder", "artist")).containsExactly("Tern|Tern");
        assertThat(allTracks("artist")).startsWith(first);
    }

    @Test
    void looseFilesOfSeveralAlbumsStayLooseTracks() {
        flac("Tern/a.flac", 1, "ARTIST=Tern", "ALBUM=Pier", "DATE=1977");
        flac("Tern/b.flac", 1, "ARTIST=Tern", "ALBUM=Cliff", "DATE=1979");
        scan();
        assertThat(albums("filedUnder", "key", "date", "title")).containsExactly("Tern|.|-|Loose tracks");
    }

    @Test
    void audioInARootWithAlbumsIsCatalogedWithoutWarnings() {
        tracks("a.flac", "b.flac", "Tern/1977, Pier/1.flac");
        assertThat(ml.run("scan", "music").err()).isEmpty();
        assertThat(albums("title", "path")).hasSize(2).contains("Loose tracks|" + ml.root());
        assertThat(allTracks("key")).containsExactlyInAnyOrder("a.flac", "b.flac", "1.flac");
    }

    @Test
    void aDiscNumberIsNoPartOfASetsTitle() {
        flac("Tern/Box/CD1/1.flac", 1, "ALBUM=Low Tide (Disc 1)");
        flac("Tern/Box/CD2/1.flac", 1, "ALBUM=Low Tide (Disc 2)");
        scan();
        assertThat(albums("title")).containsExactly("Low Tide");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Digital Media 0", "12 Vinyl 0", "xy061800d", "Reel "})
    void subfoldersThatDifferInALastNumberAreDiscs(String stem) {
        tracks("Tern/1979, Low Tide/" + stem + "1/01 a.flac", "Tern/1979, Low Tide/" + stem + "2/01 b.flac");
        scan();
        assertThat(albums("key")).containsExactly("1979, Low Tide");
        assertThat(allTracks("disc", "trackNumber", "title")).containsExactly("1|1|a", "2|1|b");
    }

    @Test
    void threeDigitsAreDiscAndTrack() {
        tracks("Tern/Pier/101 a.flac", "Tern/Pier/102 b.flac", "Tern/Pier/201 c.flac");
        scan();
        assertThat(allTracks("disc", "trackNumber", "title")).containsExactly("1|1|a", "1|2|b", "2|1|c");
    }

    @Test
    void anOrdinalIsNoTrackNumber() {
        tracks("Tern/Pier/14th Lock.flac");
        scan();
        assertThat(allTracks("trackNumber", "title")).containsExactly("-|14th Lock");
    }

    private void byArtists(String folder, String... artists) {
        for (int at = 0; at < artists.length; at++) {
            flac(folder + "/" + (at + 1) + ".flac", 1, "ARTIST=" + artists[at], "ALBUM=Sampler");
        }
        scan();
    }
}
