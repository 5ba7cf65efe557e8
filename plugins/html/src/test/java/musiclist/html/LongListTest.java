package musiclist.html;

import static musiclist.html.SampleAlbums.OWLS;
import static musiclist.html.SampleAlbums.SONDAG;
import static musiclist.html.SampleAlbums.album;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The albums after the first hundred, which the script gets as text and makes into rows. */
class LongListTest extends BrowserFixture {
    private static final List<Album> ALBUMS =
            afterShows(SampleAlbums.PARADISO, SampleAlbums.HAVNEFEST, SampleAlbums.ODDS);
    private static final List<String> TITLES = ALBUMS.stream().map(Album::title).toList();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyRowIsMadeInItsPlaceWithoutScrolling(boolean grouped) {
        browser.open(grouped ? SampleAlbums.grouped(ALBUMS) : SampleAlbums.ungrouped(ALBUMS), "?q=7");
        awaitAllRows();
        assertThat(all(".group > .block > .album .title")).isEqualTo(TITLES);
        assertThat(titles()).contains("Show 277.").doesNotContain("Show 280.", "Odds");
        assertThat(all(".group h2, main > #nothing")).hasSize(grouped ? 3 : 1);
    }

    @Test
    void readsWithoutJavaScript() {
        browser.scripts(false);
        browser.open(SampleAlbums.grouped(ALBUMS));
        assertThat(all(".title")).isEqualTo(TITLES);
        assertThat(all(".album li")).containsExactly("Dawn 1:01", "Été 1:01", "Natbus 1:01");
    }

    @Test
    void readsWhereAHostHasRewrittenTheScript() {
        browser.open(SampleAlbums.grouped(ALBUMS).replace("\"use strict\";", "'use strict';"));
        assertThat(browser.complaints()).anyMatch(line -> line.contains("Content Security Policy"));
        assertThat(all(".title")).isEqualTo(TITLES);
    }

    @Test
    void searchAndFiltersReachRowsThatAreNotMadeYet() {
        browser.openWithoutBackgroundWork(SampleAlbums.grouped(ALBUMS));
        assertThat(all(".title")).doesNotContain("Paradiso");
        assertThat(search("ete")).containsExactly("Paradiso");
        assertThat(browser.shown(".album li")).containsExactly("Dawn 1:01", "Été 1:01");
        browser.find("#reset").click();
        browser.choose("source", "SBD");
        assertThat(titles()).containsExactly("Havnefest");
        browser.find(".album:not([hidden]) summary").click();
        assertThat(browser.shown(".album li")).containsExactly("Natbus 1:01");
    }

    @Test
    void rowsAreMadeWhenTheyComeNearTheScreen() {
        browser.openWithoutBackgroundWork(SampleAlbums.grouped(ALBUMS));
        browser.find(".see-also a").click();
        browser.await("document.querySelector(':target .album')");
        assertThat(all(":target .title")).containsExactly("Havnefest", "Odds");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAddressLeadsToAnArtist(boolean grouped) {
        browser.open(grouped ? SampleAlbums.grouped(ALBUMS) : SampleAlbums.ungrouped(ALBUMS), "#artist-søndag-cafe");
        browser.await("document.querySelector(':target .title')?.getBoundingClientRect().bottom < innerHeight");
        assertThat(all(":target .title")).startsWith("Havnefest");
    }

    @Test
    void theIndexLeadsToAHeadingBelowTheControls() {
        List<Album> albums = new ArrayList<>();
        for (int number = 0; number < 1000; number++) {
            String name = "Pier " + number / 10;
            Artist artist = new Artist(name, null, name, null, List.of(), List.of());
            albums.add(album(artist, "1980", "Show " + number, "FLAC", "", "Dawn"));
        }
        browser.open(SampleAlbums.grouped(albums));
        browser.eval("document.querySelector('.index a[href$=\"-58\"]').click()");
        for (int frame = 0; frame < 8; frame++) {
            browser.eval("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
        }
        Number top = (Number) browser.eval("document.querySelector(':target').getBoundingClientRect().top");
        assertThat(top.intValue()).isBetween(60, 85);
    }

    @Test
    void paperGetsEveryRowAndTheUnfoldedTracks() {
        browser.openWithoutBackgroundWork(SampleAlbums.grouped(ALBUMS));
        browser.find("#unfold").click();
        browser.print();
        assertThat(all(".title")).isEqualTo(TITLES);
        assertThat(all("[open] li")).containsExactly("Dawn 1:01", "Été 1:01", "Natbus 1:01");
    }

    @Test
    void aTickIsRememberedAndCopiedBeforeItsRowIsMade() {
        Album taped = SampleAlbums.with(
                album(SONDAG, "1980", "Rock & 'Roll'", "FLAC", "SRC=A&B"), Map.of(Fact.TAPER, "<Ida>"), "1980");
        browser.open(SampleAlbums.grouped(afterShows(taped, taped)), "?q=roll");
        browser.find("input[aria-label^='Want 1980 Rock &']").click();
        browser.eval("history.replaceState(null, '', '?')");
        browser.reload();
        browser.find("#copy").click();
        browser.await("document.getElementById('wanted').textContent === '1 copied'");
        assertThat(browser.clipboard()).endsWith("Søndag Café - 1980 - Rock & 'Roll' [SRC=A&B] [TAPER=<Ida>] (FLAC)\n");
        browser.find("#review").click();
        assertThat(browser.shown(".wanted:has(:checked) .title")).containsExactly("Rock & 'Roll'");
    }

    @Test
    void markupInTagsStaysText() {
        String text = "</noscript></ul></summary>--><li class=\"album\"><img src=/x> &amp; $& -";
        browser.open(SampleAlbums.grouped(afterShows(album(OWLS, text, text, "", "", text + " Coda"))));
        assertThat(search("noscript coda")).containsExactly(text);
        assertThat(browser.shown(".album li")).containsExactly(text + " Coda 1:01");
        assertThat(all("img")).isEmpty();
    }

    @Test
    void aPageThatIsSavedFromTheBrowserKeepsItsTracks() {
        browser.open(SampleAlbums.grouped(ALBUMS));
        awaitAllRows();
        browser.open("<!DOCTYPE html>" + browser.eval("document.documentElement.outerHTML"));
        // The guessed heights are saved as attributes, which the policy refuses. The script sets them again.
        assertThat(browser.complaints()).allMatch(line -> line.contains("inline style"));
        assertThat(all(".album input")).hasSameSizeAs(ALBUMS);
        assertThat(search("natbus")).containsExactly("Havnefest");
        assertThat(browser.shown(".album li")).containsExactly("Natbus 1:01");
    }

    private static List<Album> afterShows(Album... last) {
        List<Album> albums = new ArrayList<>(SampleAlbums.shows(300));
        albums.addAll(List.of(last));
        return albums;
    }

    private void awaitAllRows() {
        browser.await("document.querySelectorAll('.album').length === " + ALBUMS.size());
    }

    private List<String> all(String selector) {
        Object texts = browser.eval("[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)");
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }
}
