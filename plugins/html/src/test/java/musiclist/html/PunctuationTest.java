package musiclist.html;

import static musiclist.html.SampleAlbums.OWLS;
import static musiclist.html.SampleAlbums.album;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The search finds a word or a day however it is written. */
class PunctuationTest extends BrowserFixture {
    @Test
    void punctuationDoesNotCount() {
        browser.open(SampleAlbums.grouped(List.of(
                album(OWLS, "1971", "One", "", "", "St. Alban >", "Brown-Eyed Gull", "Salt & Rope"),
                album(OWLS, "1972", "Two", "", "", "Saint Alban", "Won’t Float", "Salt and Rope"),
                album(OWLS, "1973", "Three", "", "", "Brown Eyed Gull", "St Alban", "M.F.B. (?!)"),
                album(OWLS, "1974", "Four", "", "", "Brown", "Eyed Stone", "Wont"))));
        Map.ofEntries(
                        Map.entry("\"st alban\"", "One Two Three"),
                        Map.entry("saint alban", "One Two Three"),
                        Map.entry("sain", "Two"),
                        Map.entry("\"brown eyed\"", "One Three"),
                        Map.entry("brown-eyed > gull", "One Three"),
                        Map.entry("wont", "Two Four"),
                        Map.entry("won't", "Two Four"),
                        Map.entry("\"salt and rope\"", "One Two"),
                        Map.entry("salt&rope", "One Two"),
                        Map.entry("browneyed", "One Three"),
                        Map.entry("nrope", ""),
                        Map.entry("sto++", ""),
                        Map.entry("\"alban > brown\"", "One"),
                        Map.entry("\"alban -> gull > rope\"", "One"),
                        Map.entry("\"alban > rope\"", ""),
                        Map.entry("mfb", "Three"),
                        Map.entry("(?!", "Three"),
                        Map.entry("19-71", ""),
                        Map.entry("[\\", ""))
                .forEach((query, titles) ->
                        assertThat(String.join(" ", search(query))).as(query).isEqualTo(titles));
    }

    @Test
    void theHighlightCoversTheTextAsWritten() {
        browser.open(
                SampleAlbums.grouped(List.of(album(OWLS, "1972", "Two", "", "", "Œuf of Saint Alban", "Won’t Float"))));
        search("\"st. alban\" wont");
        assertThat(browser.eval("[...CSS.highlights.get('found')]"
                        + ".map(r => r.startContainer.data.slice(r.startOffset, r.endOffset))"))
                .isEqualTo(List.of("Saint Alban", "Won’t"));
    }

    @Test
    void aDayIsFoundInEitherOrder() {
        browser.open(SampleAlbums.grouped(List.of(
                SampleAlbums.with(album(OWLS, "8 May 1977", "May", "", ""), Map.of(), "1977-05-08"),
                album(OWLS, "1977-08-05", "August", "", ""),
                album(OWLS, "1977-05-18", "Later", "", ""),
                album(OWLS, "1978-05-08", "Next year", "", ""))));
        assertThat(search("5/8/77")).containsExactly("May", "August");
        assertThat(search("08.05.1977")).containsExactly("May", "August");
        assertThat(search("1977-05-08")).containsExactly("May");
        assertThat(search("5/8/2077")).isEmpty();
    }
}
