package musiclist.html;

import static musiclist.html.SampleAlbums.BY_ARTIST;
import static musiclist.html.SampleAlbums.OWLS;
import static musiclist.html.SampleAlbums.album;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.ExportRequest;
import musiclist.api.MusicList;
import musiclist.api.SettingException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class HtmlExporterTest {
    private static final ExportRequest PLAIN = new ExportRequest(Map.of(), null);

    @Test
    void holdsNothingThatItDoesNotShow() {
        String page = withSetting("hide-options", "shelf, Paid");
        assertThat(page).contains("Paradiso", "GEN=1", "Mudflats");
        assertThat(page).doesNotContain("SHELF", "B12", "NFT", "alt-owls", "folder-name", "file-name", "Tagged Genre");
    }

    @Test
    void listsTracksOnlyWhenAsked() {
        assertThat(SampleAlbums.page(SampleAlbums.list("T", BY_ARTIST, true, false), Map.of()))
                .contains("Low Tide")
                .doesNotContain("Mudflats");
    }

    @Test
    void theLegendExplainsTheOptionsInUse() {
        assertThat(all(
                        "<dd>(.*?)</dd>",
                        withSetting("legend", "shelf = row, box; AUD=from the hall; GEN=; XYZ=unused")))
                .containsExactly("from the hall", "official release", "soundboard", "row, box", "source");
    }

    @Test
    void aSettingOfTheWrongFormIsNamed() {
        assertThatThrownBy(() -> withSetting("legend", "A=b; GRADE"))
                .isInstanceOf(SettingException.class)
                .hasMessageContainingAll("--legend", "\"GRADE\"", "NAME=TEXT");
        assertThatThrownBy(() -> withSetting("hide-options", "SHELF=B12"))
                .isInstanceOf(SettingException.class)
                .hasMessageContainingAll("--hide-options", "\"SHELF=B12\"");
    }

    @Test
    void yearsAreHeadingsOnlyInAListOrderedByDate() {
        String heading = "<header><h2>(.*?)</h2>";
        assertThat(all(heading, SampleAlbums.ungrouped(SampleAlbums.BY_DATE)))
                .containsExactly("1977", "1978", "1979", "197x", "Undated");
        assertThat(all(heading, SampleAlbums.ungrouped(List.of(SampleAlbums.LOW_TIDE, SampleAlbums.PARADISO))))
                .containsExactly("1979", "1977");
        assertThat(all(heading, SampleAlbums.ungrouped(BY_ARTIST))).isEmpty();
    }

    @Test
    void aDateStandsUnderTheYearThatTheHostRead() {
        Album worded = SampleAlbums.with(album(OWLS, "8 May 1977", "Worded", "", ""), Map.of(), "1977-05-08");
        String page = SampleAlbums.ungrouped(List.of(worded, SampleAlbums.LOW_TIDE));
        assertThat(all("<header><h2>(.*?)</h2>", page)).containsExactly("1977", "1979");
        assertThat(page.substring(page.indexOf("<body"))).doesNotContainIgnoringCase("undated");
    }

    @Test
    void artistsOfOneNameGetAddressesOfTheirOwn() {
        List<Album> albums = new ArrayList<>();
        for (String name : List.of("Saga", "Säga", "Saga 2", "!!!", "霧")) {
            albums.add(album(new Artist("one key", null, name, null, List.of(), List.of()), null, "A", "", ""));
        }
        assertThat(all("class=\"group\" id=\"(.*?)\"", SampleAlbums.grouped(albums)))
                .containsExactly("artist-saga", "artist-saga-2", "artist-saga-2-2", "artist", "artist-霧");
    }

    @Test
    void anOptionWithManyValuesIsOfferedByNameAlone() {
        assertThat(all("<option value=\"SHNID.*?>(.*?)<", SampleAlbums.grouped(SampleAlbums.shows(50))))
                .containsExactly("SHNID – etree source number (50)");
    }

    @Test
    void aMistypedYearLeavesTheOtherBarsReadable() {
        String page = SampleAlbums.grouped(
                List.of(SampleAlbums.PARADISO, SampleAlbums.LOW_TIDE, album(OWLS, "2977", "Typo", "", "")));
        assertThat(all("class=\"all\" x=\".*?\" width=\"(.*?)%", page))
                .hasSize(3)
                .allMatch(width -> Double.parseDouble(width) > 5);
    }

    @Test
    void writesAlbumsAsItReachesThem() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Integer> writtenAtLastAlbum = new ArrayList<>();
        new HtmlExporter().export(watched(1000, pass -> writtenAtLastAlbum.add(out.size())), PLAIN, out);
        assertThat(writtenAtLastAlbum).hasSize(2);
        assertThat(writtenAtLastAlbum.get(1)).isGreaterThan(out.size() * 8 / 10);
    }

    @Test
    void theHostsOwnExceptionsPassUnwrapped() {
        MusicList cancelled = watched(100, pass -> {
            if (pass == 2) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> new HtmlExporter().export(cancelled, PLAIN, OutputStream.nullOutputStream()))
                .isInstanceOf(CancellationException.class);
        OutputStream closed = OutputStream.nullOutputStream();
        assertThatThrownBy(() -> {
                    closed.close();
                    new HtmlExporter().export(watched(100, pass -> {}), PLAIN, closed);
                })
                .isInstanceOf(IOException.class);
    }

    @Property(tries = 60, seed = "5")
    void noTextChangesTheMarkup(
            @ForAll
                    @StringLength(max = 12)
                    @Chars({'<', '>', '"', '\'', '&', '/', '!', '-', '{', '}', '\0', '\033', '\u009b', 'a'})
                    String text,
            @ForAll boolean grouped) {
        assertThat(skeleton(SampleAlbums.everywhere("a" + text, grouped)))
                .isEqualTo(skeleton(SampleAlbums.everywhere("a", grouped)));
    }

    /** Returns only the characters that give a page its structure, and control characters. */
    private static String skeleton(String page) {
        return page.replaceAll("&(amp|lt|gt|quot|#39);", "").replaceAll("[^<>\"'&\\p{Cc}]", "");
    }

    /** Tells the listener each time that the last album is reached, and in which pass. */
    private static MusicList watched(int count, IntConsumer listener) {
        List<Album> shows = SampleAlbums.shows(count);
        MusicList list = SampleAlbums.list("T", shows, true, false);
        int[] passes = {0};
        Iterable<Album> albums = () -> shows.stream()
                .peek(album -> {
                    if (album.equals(shows.get(count - 1))) {
                        listener.accept(++passes[0]);
                    }
                })
                .iterator();
        return new MusicList("T", list.artists(), albums, list.totals(), true, false);
    }

    private static String withSetting(String name, String value) {
        return SampleAlbums.page(SampleAlbums.list("T", BY_ARTIST, true, true), Map.of(name, value));
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
