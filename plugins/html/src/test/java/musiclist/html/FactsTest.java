package musiclist.html;

import static musiclist.html.SampleAlbums.OWLS;
import static musiclist.html.SampleAlbums.album;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Fact;
import musiclist.api.Options;
import org.junit.jupiter.api.Test;

/** A show's facts, its source, its artists and its size on the page. */
class FactsTest extends BrowserFixture {
    private static final List<Album> SOURCES = List.of(
            album(OWLS, "1971", "Both", "", "SBD SRC=sbd GEN=1"),
            album(OWLS, "1972", "Named", "", "SRC=SBD"),
            album(OWLS, "1973", "Radio", "", "FM SRC=BRD"),
            album(OWLS, "1974", "Matrix", "", "MTX SBD=no"));

    @Test
    void factsAreShownOnceAndFound() {
        Map<Fact, String> facts = Map.of(
                Fact.VENUE, "Old Mill", Fact.CITY, "Delft, Holland", Fact.LINEAGE, "reel > DAT", Fact.TAPER, "Ida");
        browser.open(SampleAlbums.grouped(List.of(
                SampleAlbums.with(album(OWLS, "1977", "Old Mill, Delft", "", ""), facts, "1977"),
                SampleAlbums.with(album(OWLS, "1978", "Farewell", "", ""), facts, "1978"),
                SampleAlbums.LOW_TIDE)));
        assertThat(browser.shown(".place")).containsExactly("Old Mill, Delft, Holland");
        assertThat(browser.shown(".album:first-child .fact")).containsExactly("reel > DAT", "Ida");
        for (String query : List.of("mill", "holland", "\"reel dat\"", "ida")) {
            assertThat(search(query)).as(query).containsExactly("Old Mill, Delft", "Farewell");
        }
        assertThat(search("lineage")).isEmpty();
    }

    @Test
    void theSourceMenuCoversSrcAndRepeatsNothing() {
        browser.open(SampleAlbums.grouped(SOURCES));
        assertThat(choices("source"))
                .isEqualTo(List.of(
                        "Any source",
                        "SBD – soundboard (2)",
                        "MTX – matrix of sources (1)",
                        "FM – FM broadcast (1)",
                        "BRD – broadcast (1)"));
        assertThat(choices("option")).isEqualTo(List.of("Any option", "GEN – tape generation (1)", "GEN=1 (1)"));
        browser.choose("source", "SBD");
        assertThat(titles()).containsExactly("Both", "Named");
        assertThat(browser.shown(".album .mark")).containsExactly("SBD", "GEN=1", "SRC=SBD");
        browser.choose("source", "BRD");
        assertThat(titles()).containsExactly("Radio");
    }

    @Test
    void aLinkThatAsksForASourceAsAnOptionStillFilters() {
        browser.open(SampleAlbums.grouped(SOURCES));
        browser.eval("history.replaceState(null, '', '?option=MTX')");
        browser.reload();
        assertThat(titles()).containsExactly("Matrix");
        browser.choose("source", "");
        browser.await("location.search === ''");
    }

    @Test
    void withoutAShownSourceThereIsNoMenu() {
        browser.open(SampleAlbums.page(
                SampleAlbums.list("T", SOURCES, true, false), Map.of("hide-options", "SBD,MTX,FM,SRC")));
        assertThat(browser.shown("[name=source], [data-source]")).isEmpty();
    }

    @Test
    void aTracksOwnArtistIsFound() {
        Album sampler = new Album(
                OWLS,
                "k",
                "Owls",
                null,
                "Sampler",
                null,
                Options.NONE,
                List.of(),
                List.of(),
                0,
                1,
                Instant.EPOCH,
                List.of(SampleAlbums.track(1, 1, "Dawn", "Una Pike")));
        browser.open(SampleAlbums.grouped(List.of(sampler, SampleAlbums.LOW_TIDE)));
        assertThat(search("pike")).containsExactly("Sampler");
        assertThat(browser.shown(".album li")).containsExactly("Dawn – Una Pike 1:01");
    }

    @Test
    void anArchiveShowsItsSizeInPlaceOfALength() {
        browser.open(SampleAlbums.grouped(List.of(new Album(
                OWLS,
                "k",
                "Owls",
                null,
                "Packed",
                null,
                Options.NONE,
                List.of(),
                List.of("ZIP"),
                700L << 20,
                0,
                Instant.EPOCH,
                List.of()))));
        assertThat(browser.shown(".format, .length, .album summary")).containsExactly("ZIP", "700 MB");
    }

    @Test
    void aLongIndexHasLettersBySortName() {
        List<Album> albums = new ArrayList<>();
        albums.add(by("The Night Trams", "Night Trams, The"));
        albums.add(by("4 Oars", null));
        albums.add(by("élan", null));
        for (int number = 10; number < 40; number++) {
            albums.add(by("Pier " + number, null));
        }
        browser.open(SampleAlbums.grouped(albums));
        assertThat(browser.shown(".index :is(.label, bdi)"))
                .startsWith("E", "élan", "N", "The Night Trams", "P", "Pier 10")
                .endsWith("#", "4 Oars");
        search("trams");
        assertThat(browser.shown(".index .label")).containsExactly("N");
    }

    @Test
    void theIndexOrdersNumbersByValueAndNamesWordByWord() {
        browser.open(SampleAlbums.ungrouped(
                List.of(by("Bluebird", null), by("Blue 199", null), by("blue Oars", null), by("Blue 63", null))));
        assertThat(browser.shown(".index bdi")).containsExactly("Blue 63", "Blue 199", "blue Oars", "Bluebird");
    }

    private static Album by(String name, String sortName) {
        return album(new Artist(name, null, name, null, List.of(), List.of(), sortName), null, "A", "", "");
    }

    private Object choices(String menu) {
        return browser.eval("[...document.querySelector('[name=" + menu + "]').options].map(option => option.text)");
    }
}
