package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code scan --layout} and {@code list.layout}. */
class StatedLayoutTest extends LibraryFixture {
    private static final String JUDGED = "Tern|1979, Low Tide";
    private static final String STATED = "Jazz|Tern/1979, Low Tide";

    @BeforeEach
    void writeAlbumBelowAGenre() {
        tracks("Jazz/Tern/1979, Low Tide/1.flac");
    }

    @Test
    void theOptionHoldsForLaterScansUntilAuto() {
        ml.run("scan", "music", "--layout", "artist/album");
        assertThat(filing()).containsExactly(STATED);
        assertThat(ml.run("show", "--why").out()).contains("the stated layout says so");
        ml.run("scan");
        ml.run("scan", "--rebuild");
        assertThat(filing()).containsExactly(STATED);

        ml.run("scan", "--layout", "auto");
        assertThat(filing()).containsExactly(JUDGED);
        ml.run("scan");
        assertThat(filing()).containsExactly(JUDGED);
    }

    @Test
    void theIniKeyHoldsUntilItIsRemoved() {
        ml.write("ml.ini", "list.layout = artist/album");
        scan();
        assertThat(filing()).containsExactly(STATED);
        ml.write("ml.ini", "");
        scan();
        assertThat(filing()).containsExactly(JUDGED);
    }

    @Test
    void theOptionBeatsTheIniKeyUntilThatChanges() {
        ml.write("ml.ini", "list.layout = auto");
        ml.run("scan", "music", "--layout", "artist/album");
        scan();
        assertThat(filing()).containsExactly(STATED);
        ml.write("ml.ini", "list.layout = */artist/album");
        scan();
        assertThat(filing()).containsExactly(JUDGED);
    }

    @Test
    void aStarSkipsALevelThatLooksLikeAnArtist() {
        tracks("../other/Attic [NL]/Skua/Cliff/1.flac");
        ml.run("scan", "other", "--layout", "*/artist/album");
        assertThat(filing()).containsExactly("Skua|Cliff");
    }

    @Test
    void albumMakesEveryFolderInTheRootAnAlbum() {
        flac("../other/Cliff/1.flac", 1, "ARTIST=Skua");
        ml.run("scan", "other", "--layout", "album");
        assertThat(filing()).containsExactly("Skua|Cliff");
    }

    @Test
    void theOptionLeavesOtherRootsAlone() {
        tracks("../other/Skua/Cliff/1.flac");
        scan();
        ml.run("scan", "other", "--layout", "artist/album");
        ml.run("scan");
        assertThat(filing()).containsExactly("Skua|Cliff", JUDGED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "album/artist", "artist", "artist/artist/album", "/"})
    void aBadOptionSaysWhatIsExpected(String layout) {
        assertThat(ml.run(2, "scan", "music", "--layout", layout).err())
                .contains("--layout needs", "artist/album", '"' + layout + '"');
    }

    @Test
    void aBadIniValueIsReportedAndTheLayoutIsDetected() {
        ml.write("ml.ini", "list.layout = flat");
        assertThat(ml.run("scan", "music").err()).contains("ml.ini", "list.layout", "artist/album");
        assertThat(filing()).containsExactly(JUDGED);
    }

    @Test
    void anotherLayoutKeepsAddedDatesAndResultsOfVerify() {
        String show = "Skua - 1981-11-26 - Depot Hall";
        flac(show + "/CD1/1.flac", 2);
        flac(show + "/CD2/1.flac", 3);
        flac("gd1977-05-08.sbd/1.flac", 4);
        ml.at(Instant.parse("2025-03-04T10:00:00Z"));
        scan();
        ml.run("verify");
        List<String> before = albums("path", "filedUnder", "added");
        String added = albums("added").get(0);

        ml.at(Instant.parse("2026-06-07T10:00:00Z"));
        ml.run("scan", "--layout", "artist/album");
        assertThat(albums("added")).hasSize(4).containsOnly(added);
        assertThat(ml.json("find", "verified:ok", "verified:2025-03-04")).hasSize(4);

        ml.run("scan", "--layout", "auto");
        assertThat(albums("path", "filedUnder", "added")).isEqualTo(before);
        assertThat(ml.json("find", "verified:ok", "verified:2025-03-04")).hasSize(3);
    }

    private List<String> filing() {
        return albums("filedUnder", "key");
    }
}
