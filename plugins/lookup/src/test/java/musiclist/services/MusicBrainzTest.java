package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import musiclist.api.ReleaseTrack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MusicBrainzTest extends ServiceFixture {
    private static final String ID = "0a1b2c3d-0000-4000-8000-00000000abcd";
    private static final String EMPTY = "{'count': 0, 'offset': 0, 'releases': []}";
    private static final ReleaseQuery QUERY = new ReleaseQuery("Glass Ferry", "Low Tide", 3, 2);

    private final ReleaseSource source = new MusicBrainz(sender, this);

    @Test
    void saysWhoIsAskingAndEscapesTheNames() throws Exception {
        reply(EMPTY);
        reply(EMPTY);

        assertThat(source.search(new ReleaseQuery("AC/DÇ", "Live OR \"Dead\" & (1+1)?", 0, 5), this))
                .isEmpty();

        assertThat(targets())
                .containsExactly(
                        "/ws/2/release?query=release:\"Live OR \\\"Dead\\\" \\& \\(1\\+1\\)\\?\" AND artist:\"AC\\/DÇ\"&fmt=json&limit=100&offset=0",
                        "/ws/2/release?query=release:(live or \\\"dead\\\" \\& \\(1\\+1\\)\\?) AND artist:(ac\\/dç)&fmt=json&limit=100&offset=0");
        assertThat(requests.get(0).headers().getFirst("User-Agent")).isEqualTo("ml/9.9 ( me@example.org )");
        assertThat(requests.get(0).headers().getFirst("Authorization")).isNull();
    }

    @Test
    void sendsNothingWithoutAContact() {
        variables.remove("ML_CONTACT");

        assertThatThrownBy(() -> source.search(QUERY, this)).hasMessageContaining("ML_CONTACT");
        assertThat(requests).isEmpty();
    }

    @Test
    void readsOnePageASecondUntilEnoughFit() throws Exception {
        reply("{'count': 9, 'releases': [{'id': 'a', 'track-count': 9}, {'id': 'b', 'track-count': 3}]}");
        reply("{'count': 9, 'releases': [{'id': 'c', 'track-count': 4}, {'id': 'd', 'track-count': 3}]}");

        assertThat(source.search(QUERY, this)).containsExactly("b", "d");
        assertThat(targets().get(1)).endsWith("offset=2");
        assertThat(seconds()).containsExactly(0L, 1L);
    }

    @Test
    void stopsPagingWhereTheCountHasNoEnd() throws Exception {
        for (int page = 0; page < 6; page++) {
            reply("{'count': 999999, 'releases': [{'id': 'p" + page + "', 'track-count': 20}]}");
        }

        assertThat(source.search(QUERY, this)).containsExactly("p0", "p1");
        assertThat(requests).hasSize(5);
    }

    @Test
    void readsARelease() throws Exception {
        reply("""
                {'title': 'Low Tide', 'date': '1979', 'country': 'NL', 'disambiguation': '',
                 'artist-credit': [{'name': 'Glass Ferry', 'joinphrase': ' & '}, {'artist': {'name': 'Søndag'}}],
                 'media': [
                   {'format': 'CD', 'tracks': [{'number': 'A1', 'title': 'Mudflats', 'length': 61500}]},
                   {'format': 'CD', 'tracks': [{'title': 'Lamp', 'length': null, 'recording': {'length': 2000}},
                                               {'length': null, 'recording': {'title': 'Pilot', 'length': null}}]},
                   {'format': 'DVD', 'tracks': [{'title': 'Film', 'recording': {'video': true}}]}, {'format': null}]}""");

        assertThat(source.release("https://example.org/release/" + ID + "/details", this))
                .contains(new Release(
                        ID,
                        "Glass Ferry & Søndag",
                        "Low Tide",
                        "1979",
                        "2 CD + DVD, NL",
                        List.of(
                                new ReleaseTrack("Mudflats", 61.5),
                                new ReleaseTrack("Lamp", 2.0),
                                new ReleaseTrack("Pilot", null))));
        assertThat(targets()).containsExactly("/ws/2/release/" + ID + "?inc=recordings artist-credits&fmt=json");
    }

    @Test
    void followsAMergedReleaseAndKnowsAMissingOne() throws Exception {
        reply(301, "", "Location", "/ws/2/release/heir");
        reply("{'title': 'Heir', 'media': []}");
        reply(404, "{'error': 'Not Found'}");

        assertThat(source.release(ID, this).map(Release::title)).contains("Heir");
        assertThat(source.release(ID, this)).isEmpty();
        assertThat(source.release("../artist/x", this)).isEmpty();
        assertThat(seconds()).containsExactly(0L, 1L, 2L);
    }

    @Test
    void restsLongerEachTimeAndThenGivesUp() {
        for (int attempt = 0; attempt < 4; attempt++) {
            reply(503, "{'error': 'slow down'}");
        }

        assertThatThrownBy(() -> source.search(QUERY, this))
                .hasMessageContaining("MusicBrainz is still busy after 4 tries");
        assertThat(seconds()).containsExactly(0L, 2L, 6L, 14L);
        assertThat(notes).first().isEqualTo("MusicBrainz is busy. Waiting 2 s.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>Log in first</html>", "{'releases': [{'id'", "[]", "{'releases': 7}", "null"})
    void namesAMalformedReply(String body) {
        reply(body);
        reply(body);

        assertThatThrownBy(() -> source.search(QUERY, this)).hasMessageContaining("not in its usual form");
        assertThatThrownBy(() -> source.release(ID, this)).hasMessageContaining("not in its usual form");
    }
}
