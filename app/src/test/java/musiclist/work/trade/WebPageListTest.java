package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists on web pages. */
class WebPageListTest extends TradeFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pre>\nMoth - 1977-05-08 - Mill\nMoth - 1977-05-19 - Dock\nHeron - 1978-01-22 - Pier</pre>",
                "<p>Moth - 1977-05-08\n - <i>Mill</i><br>Moth&nbsp;&ndash; 1977-05-19 - Dock<br>Heron - 1978-01-22 - Pier",
                "<ul><li>Moth<ul><li>1977-05-08 Mill<li>1977-05-19 Dock</ul><li>Heron<ul><li>1978-01-22 Pier</ul></ul>",
                "<dl><dt>Moth<dd><span class=a>1977-05-08</span><span class=b>Mill</span><dd>1977-05-19 Dock"
                        + "<dt>Heron<dd>1978-01-22 Pier</dl><script>x = 'Moth - 1990-01-02'</script>",
                "<table><tr><th>Band<th>Date<th>Venue<tr><td rowspan=2>Moth<td>1977-05-08<td>Mill<tr><td>1977-05-19<td>Dock"
                        + "<tr><td>Heron<td>1978-01-22<td>Pier</table>",
                "<table><tr><th>Date<th colspan=2>Notes<th>Venue<tr><td colspan=4><h3>Moth</h3><tr><td>1977-05-08<td>"
                        + "With 1970-01-02<br>and 1970-01-03<td><td>Mill<tr><td colspan=3>1977-05-19<td>Dock"
                        + "<tr><td colspan=4>Heron<tr><td>1978-01-22<td><td><td>Pier</table>",
                "<h1>My list</h1><h2>Moth</h2><p>Ask me for details.<table><tr><th>Date<th>Venue<tr><td>05/08/77<td>Mill</table>"
                        + "<h3>1977</h3><table><tr><td>05/19/77<td>Dock</table>"
                        + "<table><caption>Heron</caption><tr><th>Date<th>Venue<tr><td>01/22/78<td>Pier</table>",
                "<table><tr><td><a href=a>Home</a><br><a href=b>Links</a><td><b>Moth</b><table><tr><td>1977-05-08<td>Mill"
                        + "<tr><td>1977-05-19<td>Dock</table><b>Heron</b><table><tr><td>1978-01-22<td>Pier</table></table>",
                "<table><tr><td>Moth<td>1977-05-08 Mill<br>1977-05-19 Dock<tr><td>Heron<td>1978-01-22 Pier</table>",
                "<table><tr><td>Moth<td>1977-05-08<td>Mill<tr><td>Moth<td>1977-05-19<td>Dock"
                        + "<tr><td>Heron<td>1978-01-22<td>Pier</table>",
                "<table><tr><td>Moth<td><td><td>Heron<tr><th>Date<th>Venue<th><th>Date<th>Venue"
                        + "<tr><td>1977-05-08<td>Mill<td><td>1978-01-22<td>Pier<tr><td>1977-05-19<td>Dock</table>",
                "<div><div>Moth</div><div>1977-05-08</div><div>Mill</div></div><div><div>Moth</div><div>1977-05-19</div>"
                        + "<div><b>Dock</b></div></div><div><div>Heron</div><div>1978-01-22</div><div>Pier</div></div>",
                "<h2>Heron</h2><p>1978-01-22 Pier<h2>Moth</h2><table><tr><th>Date<th>Venue<tr><td>1977-05-08<td>Mill</table>"
                        + "<h3>Video</h3><p>1977-05-19 Dock<h2>Want list</h2><table><tr><th>Band<th>Date<tr><td>Moth<td>1991-01-02",
                "<table class=waffle><thead><tr><th><th>A<th>B<th>C<tbody><tr><th>1<td>Artist<td class=freezebar-cell><td>Date"
                        + "<td>Venue<tr><th>2<td>Moth<td>1977-05-08<td>Mill<tr><th>3<td>Moth<td>1977-05-19<td>Dock"
                        + "<tr><th>4<td>Heron<td>1978-01-22<td><div>Pier</div></table>",
                "<a name=table0><h1>Sheet 1: <em>Moth</em></h1></a><table><tr><td>Date<td>Venue<tr><td sdval=28253 "
                        + "sdnum='1033;0;DD/MM/YY'>08/05/77<td>Mill<tr><td>05/19/77<td>Dock</table><a name=table1><h1>Sheet 2: "
                        + "<em>Heron</em></h1></a><table><tr><td>Date<td>Venue<tr><td>1978-01-22<td>Pier</table>"
            })
    void eachLayoutGivesTheSameShows(String page) {
        assertThat(rows(compare(page), "onlyTheirs"))
                .containsExactlyInAnyOrder("Moth|1977-05-08|Mill", "Moth|1977-05-19|Dock", "Heron|1978-01-22|Pier");
    }

    @ParameterizedTest
    @CsvSource({
        "KOI8-R,koi8-r,Хор",
        "ISO-8859-2,iso-8859-2,Łódź Trio",
        "windows-1252,iso-8859-1,Cœur",
        "windows-1252,utf-8,Mötley Moth",
        "UTF-8,iso-8859-1,Mötley Moth",
        "UTF-16,unicode,Хор",
        "Shift_JIS,Shift_JIS,夜の電車",
        "ISO-2022-JP,iso-2022-jp,夜の電車"
    })
    void thePageMayBeInAnyEncoding(String real, String declared, String artist) {
        String page = "<html><meta http-equiv=Content-Type content='text/html; charset=" + declared + "'><p>" + artist
                + " - 1977-05-08 - Mill";
        ml.write("../" + LIST, page.getBytes(Charset.forName(real)));

        assertThat(rows(ml.json("compare", LIST), "onlyTheirs")).containsExactly(artist + "|1977-05-08|Mill");
    }

    @Test
    void aRowIsNamedByItsLineInTheSource() {
        JsonNode result = compare("""
                <html>
                <table><tr><th>Artist<th>Date<th>Venue
                <tr><td>Moth<td>31.06.1978<td>Mill
                </table><pre>
                Moth - 1977-05-08
                Moth - 1977-05-09
                </pre>""");

        assertThat(Json.rows(result.get("unreadable"), "line", "text")).containsExactly("3|Moth - 31.06.1978 - Mill");
        assertThat(Json.rows(result.get("onlyTheirs"), "line")).containsExactly("5", "6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html><frameset><frame src=list_files/sheet001.htm></frameset> | list_files/sheet001.htm
            <html><script>show()</script>                                  | no text
            <html><p>Welcome to my page                                    | no line names an album
            """)
    void aPageWithoutAListIsAnError(String page, String cause) {
        assertThat(compare(1, page).err()).contains(cause);
    }
}
