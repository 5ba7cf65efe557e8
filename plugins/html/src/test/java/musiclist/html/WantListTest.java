package musiclist.html;

import static musiclist.html.SampleAlbums.BY_ARTIST;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WantListTest extends BrowserFixture {
    @Test
    void copiesWhatIsTickedAlsoWhileItIsFilteredAway() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        assertThat(browser.shown("#wants")).isEmpty();
        tick("Odds");
        tick("Paradiso");
        search("tide");
        browser.find("#copy").click();
        browser.await("document.getElementById('wanted').textContent === '2 copied'");
        assertThat(browser.clipboard()).isEqualTo("""
                Want list from My Tapes (2 albums)

                Owls - 1977-05-08 - Paradiso [AUD] [GEN=1] [SHELF=B12] (FLAC)
                Søndag Café - Odds
                """);
    }

    @Test
    void offersTheTextWhereThereIsNoClipboard() {
        browser.open(SampleAlbums.ungrouped(SampleAlbums.BY_DATE));
        browser.eval("delete Navigator.prototype.clipboard");
        tick("Havnefest");
        browser.find("#copy").click();
        assertThat(browser.find("dialog[open] textarea").getDomProperty("value"))
                .endsWith("\nSøndag Café - 1978-07-02 - Havnefest [SBD] [GEN=2] (FLAC)\n");
        browser.find("dialog button").click();
        assertThat(browser.shown("dialog")).isEmpty();
    }

    @Test
    void ticksCanBeReviewedAndCleared() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        tick("Low Tide");
        search("odds");
        browser.find("#review").click();
        assertThat(titles()).containsExactly("Low Tide");
        browser.find("#untick").click();
        assertThat(titles()).hasSize(5);
        assertThat(browser.shown(":checked:not(option), #wants")).isEmpty();
    }

    @Test
    void remembersWhichOfTwoLikeAlbumsWasTicked() {
        browser.open(SampleAlbums.grouped(List.of(SampleAlbums.PARADISO, SampleAlbums.PARADISO)));
        browser.find(".album + .album input").click();
        browser.reload();
        assertThat(browser.eval("[...document.querySelectorAll('.album input')].map(box => box.checked)"))
                .isEqualTo(List.of(false, true));
    }

    @Test
    void addsTheLengthWhereAShowIsListedTwice() {
        browser.open(SampleAlbums.grouped(List.of(SampleAlbums.PARADISO, SampleAlbums.PARADISO)));
        browser.find(".album + .album input").click();
        browser.find("#copy").click();
        browser.await("document.getElementById('wanted').textContent === '1 copied'");
        assertThat(browser.clipboard()).containsPattern("Paradiso .* \\[LENGTH=[\\d:]+] \\(FLAC\\)");
    }

    private void tick(String title) {
        browser.find("input[aria-label$='" + title + "']").click();
    }
}
