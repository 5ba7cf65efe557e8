package musiclist.html;

import static musiclist.html.SampleAlbums.BY_ARTIST;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page as a document: without a script, on any screen, on paper, and whatever the tags hold. */
class ReadingTest extends BrowserFixture {
    @Test
    void readsWithoutJavaScript() {
        browser.scripts(false);
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        assertThat(browser.shown("h1, h2, .note, .see-also"))
                .containsExactly("My Tapes", "Owls NL", "From Delft", "See also Søndag Café", "Søndag Café");
        assertThat(browser.shown(".totals li")).containsExactly("2 artists", "5 albums", "4 tracks", "4 minutes");
        assertThat(browser.find(".album").getText())
                .containsSubsequence("1977-05-08", "Paradiso", "AUD", "FLAC", "2:02");
        assertThat(browser.shown(".bars g")).containsExactly("1977: 1", "1978: 1", "1979: 1");
        assertThat(browser.shown("input, select, button, .album li")).isEmpty();

        browser.find(".album summary").click();
        assertThat(browser.shown(".album li")).containsExactly("Dawn 1:01", "Été 1:01");
        browser.find(".see-also a").click();
        assertThat(browser.shown(":target h2")).containsExactly("Søndag Café");
    }

    @Test
    void aChronologicalListKeepsWhatIsKnownOfItsArtists() {
        browser.scripts(false);
        browser.open(SampleAlbums.ungrouped(SampleAlbums.BY_DATE));
        assertThat(titles()).containsExactly("Paradiso", "Havnefest", "Low Tide", "Radio Tape", "Odds");
        assertThat(browser.shown(".album .what").get(0)).startsWith("Owls NL Paradiso");
        assertThat(browser.shown(".about .note")).containsExactly("From Delft");
        browser.find(".see-also a").click();
        assertThat(browser.shown(":target .title")).containsExactly("Havnefest");
    }

    @Test
    void showsDiscsGuestsAndNotes() {
        browser.open(SampleAlbums.grouped(List.of(new Album(
                SampleAlbums.OWLS,
                "k",
                "Owls & Friends",
                null,
                "false",
                null,
                Options.NONE,
                List.of("Cut at the flip"),
                List.of(),
                0,
                2,
                Instant.EPOCH,
                List.of(
                        SampleAlbums.track(1, 1, "Dawn", "owls & friends"),
                        SampleAlbums.track(2, null, "Dusk", "Kiri"))))));
        browser.find("#unfold").click();
        assertThat(browser.shown(".album :is(.title, .performer, .note, .label, li)"))
                .containsExactly(
                        "false",
                        "Owls & Friends",
                        "Cut at the flip",
                        "Disc 1",
                        "Dawn 1:01",
                        "Disc 2",
                        "Dusk – Kiri 1:01");
    }

    @Test
    void anEmptyListSaysSo() {
        browser.open(SampleAlbums.grouped(List.of()));
        assertThat(browser.shown("main")).containsExactly("This list has no albums.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void markupInTagsStaysText(boolean grouped) {
        String text = "</title></script></style>\"'><img src=/x onerror=alert(1)><!-- {{title}} &amp \u202e";
        browser.open(SampleAlbums.everywhere(text, grouped));
        assertThat(search("<img src")).containsExactly(text);
        assertThat(browser.eval("document.title")).isEqualTo("List " + text);
        assertThat(browser.eval("document.querySelectorAll('img, body script').length"))
                .isEqualTo(0L);
        browser.find(".index a").click();
        assertThat(titles()).containsExactly(text);
    }

    @Test
    void asksForNothingAndMayNot() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        search("dawn");
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.eval("performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);

        assertThat(browser.eval("fetch('/data').then(() => 'sent', () => 'refused')"))
                .isEqualTo("refused");
        browser.eval("new Promise(done => Object.assign(new Image(), {onerror: () => done(), src: '/picture'}))");
        assertThat(browser.complaints()).isNotEmpty().allMatch(line -> line.contains("Content Security Policy"));
        assertThat(browser.requests).singleElement().asString().endsWith(".html");
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 700, 1280})
    void neverScrollsSideways(int width) {
        browser.width(width);
        browser.open(SampleAlbums.everywhere("Unbroken".repeat(20), false));
        browser.find("#unfold").click();
        browser.find(".album input").click();
        assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void followsTheSystemsThemeUntilTheVisitorChooses() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        String light = background();
        browser.media("screen", "dark");
        assertThat(background()).isNotEqualTo(light);
        browser.find("#theme").click();
        browser.reload();
        assertThat(background()).isEqualTo(light);
    }

    @Test
    void printsWhatIsFoundOnWhiteWithoutControls() {
        browser.open(SampleAlbums.grouped(BY_ARTIST));
        search("tide");
        browser.media("print", "dark");
        assertThat(background()).isEqualTo("rgba(255, 255, 255, 1)");
        assertThat(titles()).containsExactly("Low Tide");
        assertThat(browser.shown("input, select, button, nav")).isEmpty();
        assertThat(browser.shown(".legend dd")).contains("official release");
    }

    private String background() {
        return browser.find("body").getCssValue("background-color");
    }
}
