package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import musiclist.api.Fact;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseTrack;
import org.junit.jupiter.api.Test;

class LiveMusicArchiveTest extends ServiceFixture {
    private final LiveMusicArchive archive = new LiveMusicArchive(sender, this);

    @Test
    void putsTheHitsThatResembleTheAlbumFirstAndSendsNoHint() throws Exception {
        reply("{'response': {'docs': []}}");
        reply(
                "{'response': {'docs': [{'identifier': 'nt77.aud.1'}, {}, {'identifier': 'nt77.fm'}, {'identifier': 'nt77.sbd.4982'}]}}");
        ReleaseQuery query = new ReleaseQuery("The Night Trams", "", 2, 2, "1977-05-08", List.of("SHNID=4982"));
        assertThat(archive.search(query, this)).containsExactly("nt77.sbd.4982", "nt77.aud.1");
        assertThat(targets().get(1))
                .contains("creator:\"Night Trams\" AND date:1977-05-08")
                .doesNotContain("4982");
        assertThat(notes).singleElement().asString().contains("3 recordings");
    }

    @Test
    void takesEachTrackOnceWithTheLengthAndTitleOfItsDerivative() throws Exception {
        Release release = item(
                "{}",
                "{'name': 'a.txt', 'track': '0'}, {'name': 'a.shn', 'track': '2', 'length': '9', 'md5': 'ab'},"
                        + "{'name': 'a.mp3', 'source': 'derivative', 'original': 'a.shn', 'title': 'Tide', 'length': '06:21'},"
                        + "{'name': 'b.shn', 'track': '01/2', 'title': ['Up -&gt;'], 'length': '1:00:01.5'}, {'name': 'b.mp3', 'source': 'original'}");
        assertThat(release.tracks())
                .containsExactly(
                        new ReleaseTrack("Up ->", 3601.5, false, "b.shn", null),
                        new ReleaseTrack("Tide", 381.0, false, "a.shn", "ab"));
    }

    @Test
    void ordersByNameWhereNumbersRepeat() throws Exception {
        Release release = item(
                "{}",
                "{'name': 'd2t1.flac', 'track': '1'}, {'name': 'd1t10.flac', 'track': '10'}, {'name': 'd1t2.flac', 'track': '1'}");
        assertThat(release.tracks())
                .extracting(ReleaseTrack::file)
                .containsExactly("d1t2.flac", "d1t10.flac", "d2t1.flac");
    }

    @Test
    void readsFieldsThatAreArraysOrPlaceholders() throws Exception {
        Release release = item(
                "{'creator': ['Glass Ferry'], 'date': '1977-05-08T00:00:00Z', 'taper': ['Ann', 'Bo'], 'venue': 'unknown', 'source': 'Reel'}",
                "");
        assertThat(release.date()).isEqualTo("1977-05-08");
        assertThat(release.artist()).isEqualTo("Glass Ferry");
        assertThat(release.facts()).isEqualTo(Map.of(Fact.TAPER, "Ann, Bo", Fact.LINEAGE, "Reel"));
        assertThat(targets()).containsExactly("/metadata/gf77");
    }

    @Test
    void tellsAnUnknownItemFromAnError() throws Exception {
        reply("{}");
        assertThat(archive.release("gone", this)).isEmpty();
        assertThat(archive.release("../other", this)).isEmpty();
        reply("{'error': 'try later'}");
        assertThatThrownBy(() -> archive.release("a", this)).hasMessageContaining("try later");
        reply("<html>");
        assertThatThrownBy(() -> archive.release("a", this)).hasMessageContaining("not in its usual form");
    }

    private Release item(String metadata, String files) throws Exception {
        reply("{'metadata': " + metadata + ", 'files': [" + files + "]}");
        return archive.release("https://example.org/details/gf77/t1.flac", this).orElseThrow();
    }
}
