package musiclist.html;

import static musiclist.html.SampleAlbums.BY_ARTIST;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class SearchingTest extends BrowserFixture {
    @Test
    void everyWordMustMatchBlindToCaseAndAccents() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        assertThat(search("SONDAG cafe")).containsExactly("Havnefest", "Odds");
        assertThat(browser.shown("h2, .index a, #found"))
                .containsExactly("Søndag Café 2", "2 of 5 albums", "Søndag Café");
        assertThat(search("owls 1977 flac")).containsExactly("Paradiso");
        assertThat(search("tide low")).containsExactly("Low Tide");
        assertThat(search("\"tide low\"")).isEmpty();
        assertThat(browser.shown("#nothing")).hasSize(1);
    }

    @Test
    void aMatchInATrackIsUnfoldedAndHighlighted() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        assertThat(search("ete")).containsExactly("Paradiso");
        assertThat(browser.shown(".album li")).contains("Été 1:01");
        assertThat(
                        browser.eval(
                                "[...CSS.highlights.get('found')].map(r => r.startContainer.data.slice(r.startOffset, r.endOffset))"))
                .isEqualTo(List.of("Été"));
        browser.find("#reset").click();
        assertThat(browser.shown(".album li")).isEmpty();
    }

    @Test
    void filtersCombine() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        browser.choose("option", "OFF");
        assertThat(titles()).containsExactly("Low Tide");
        browser.choose("option", "GEN=0");
        assertThat(titles()).containsExactly("Low Tide");
        browser.choose("option", "GEN");
        assertThat(titles()).containsExactly("Paradiso", "Havnefest");
        browser.choose("format", "MP3");
        assertThat(titles()).isEmpty();
        browser.find("#reset").click();
        browser.choose("year", "197");
        assertThat(titles()).containsExactly("Paradiso", "Low Tide", "Radio Tape", "Havnefest");
        browser.choose("year", "undated");
        assertThat(titles()).containsExactly("Odds");
    }

    @Test
    void theChartFiltersAndFollows() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        browser.find("g[data-year='1978']").click();
        assertThat(titles()).containsExactly("Havnefest");
        assertThat(browser.eval("[...document.querySelectorAll('.found')].map(bar => bar.getAttribute('height'))"))
                .isEqualTo(List.of("0%", "100%", "0%"));
    }

    @Test
    void theAddressKeepsTheView() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        search("owls");
        browser.choose("format", "FLAC");
        browser.await("location.search === '?q=owls&format=FLAC'");
        browser.reload();
        assertThat(titles()).containsExactly("Paradiso");

        browser.eval("history.replaceState(null, '', '?format=GONE')");
        browser.reload();
        assertThat(titles()).hasSize(5);
    }

    @Test
    void seeAlsoReachesAnArtistWhoWasFilteredAway() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        search("paradiso");
        browser.find(".see-also a").click();
        assertThat(browser.shown(":target .title")).containsExactly("Havnefest", "Odds");
    }

    @Test
    void theIndexOfAChronologicalListGathersAnArtist() {
        browser.open(SampleAlbums.ungrouped(SampleAlbums.BY_DATE));
        browser.find(".index a:last-child").click();
        assertThat(titles()).containsExactly("Havnefest", "Odds");
        assertThat(browser.shown(".group h2")).containsExactly("1978", "Undated");
    }

    @Test
    void worksByKeyboardAlone() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        browser.press("/", "havne", Keys.ENTER, Keys.TAB, Keys.TAB, Keys.TAB, Keys.SPACE, Keys.TAB, Keys.ENTER);
        assertThat(browser.shown(".wanted .title, .album li")).containsExactly("Havnefest", "Natbus 1:01");
        browser.press("/", Keys.ESCAPE);
        assertThat(titles()).hasSize(5);
    }

    @Test
    void laysOutOnlyWhatIsNearTheScreenOfTenThousandAlbums() {
        browser.open(SampleAlbums.grouped(SampleAlbums.shows(10_000)));
        assertThat(browser.shown("#found")).containsExactly("10,000 albums");
        assertThat(
                        (Long)
                                browser.eval(
                                        "[...document.querySelectorAll('.block')]"
                                                + ".filter(block => block.firstElementChild?.checkVisibility({contentVisibilityAuto: true})).length"))
                .isBetween(1L, 10L);
        assertThat(search("\"show 9999\"")).containsExactly("Show 9999.");
    }
}
