package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import musiclist.api.ReleaseTrack;
import org.junit.jupiter.api.Test;

class DiscogsTest extends ServiceFixture {
    private static final String BARE = "{'title': 'T', 'tracklist': []}";
    private static final ReleaseQuery QUERY = new ReleaseQuery("Glass & Ferry", "Low Tide", 3, 3);

    private final ReleaseSource source = new Discogs(sender, this);

    @Test
    void pagesWithTheTokenInAHeader() throws Exception {
        reply("{'pagination': {'page': 1, 'pages': 7}, 'results': [{'id': 11, 'year': '1979'}, {'id': 12}]}");
        reply("{'pagination': {'page': 2, 'pages': 7}, 'results': [{'id': 12}, {'id': 13}, {'id': 14}]}");

        assertThat(source.search(QUERY, this)).containsExactly("11", "12", "13");

        assertThat(targets())
                .hasSize(2)
                .last()
                .isEqualTo(
                        "/database/search?type=release&artist=Glass & Ferry&release_title=Low Tide&per_page=3&page=2");
        assertThat(requests.get(0).headers().getFirst("Authorization")).isEqualTo("Discogs token=" + TOKEN);
        assertThat(requests.get(0).headers().getFirst("User-Agent")).isEqualTo("ml/9.9");
    }

    @Test
    void findsNothing() throws Exception {
        reply("{'pagination': {'page': 1, 'pages': 1, 'items': 0}, 'results': []}");

        assertThat(source.search(QUERY, this)).isEmpty();
    }

    @Test
    void readsARelease() throws Exception {
        reply("""
                {'title': 'Depot', 'year': 1981, 'released': '1981-11-00', 'country': 'UK', 'labels': [{'name': 'Wire (3)'}],
                 'formats': [{'name': 'Vinyl', 'qty': '2'}],
                 'artists': [{'name': 'Night Trams, The (2)', 'anv': '', 'join': 'With'}, {'name': 'X', 'anv': 'Ex', 'join': ','}],
                 'tracklist': [
                   {'type_': 'heading', 'position': '', 'title': 'First night', 'duration': ''},
                   {'type_': 'track', 'position': 'A1', 'title': 'Wires', 'duration': '1:02:03'},
                   {'type_': 'track', 'position': 'A2', 'title': 'Stop', 'duration': ''},
                   {'type_': 'index', 'title': 'Medley', 'duration': '', 'sub_tracks': [
                     {'position': 'B1a', 'title': 'Up', 'duration': '1:00'}, {'position': 'B1b', 'title': 'Down', 'duration': '0:30'}]},
                   {'type_': 'index', 'title': 'Suite', 'sub_tracks': [
                     {'position': 'C1', 'title': 'In', 'duration': '0:10'}, {'position': 'C2', 'title': 'Out'}]}]}""");

        assertThat(source.release("[r77]", this))
                .contains(new Release(
                        "77",
                        "The Night Trams With Ex",
                        "Depot",
                        "1981-11",
                        "2 Vinyl, UK, Wire",
                        List.of(
                                new ReleaseTrack("Wires", 3723.0),
                                new ReleaseTrack("Stop", null),
                                new ReleaseTrack("Medley", 90.0),
                                new ReleaseTrack("Suite: In", 10.0),
                                new ReleaseTrack("Suite: Out", null))));
        assertThat(targets()).containsExactly("/releases/77");
    }

    @Test
    void takesTheYearWhereThereIsNoDate() throws Exception {
        reply("{'title': 'T', 'year': 1981, 'tracklist': []}");
        reply("{'title': 'T', 'year': 0, 'tracklist': []}");

        assertThat(source.release("https://example.org/release/5-Depot", this).map(Release::date))
                .contains("1981");
        assertThat(source.release("5", this).orElseThrow().date()).isNull();
    }

    @Test
    void waitsAsLongAsItIsTold() throws Exception {
        reply(429, "Too many");
        reply(429, "", "Retry-After", "7");
        reply(200, BARE, "X-Discogs-Ratelimit-Remaining", "0");
        reply(429, "", "Retry-After", "3600");

        assertThat(source.release("1", this)).isPresent();
        assertThatThrownBy(() -> source.release("2", this)).hasMessageContaining("left alone for 60 minutes");
        assertThatThrownBy(() -> source.release("3", this)).hasMessageContaining("left alone");
        assertThat(seconds()).containsExactly(0L, 10L, 17L, 27L);
    }

    @Test
    void noMessageHoldsTheToken() {
        reply(401, "{'message': 'Unknown token " + TOKEN + "'}");

        assertThatThrownBy(() -> source.search(QUERY, this))
                .hasMessage("Discogs does not accept your token (HTTP 401: Unknown token [token])");
        variables.put("ML_DISCOGS_TOKEN", TOKEN + "\nx");
        assertThatThrownBy(() -> source.search(QUERY, this))
                .hasMessageContaining("ML_DISCOGS_TOKEN")
                .hasMessageNotContaining(TOKEN)
                .hasNoCause();
        variables.remove("ML_DISCOGS_TOKEN");
        assertThatThrownBy(() -> source.search(QUERY, this)).hasMessageContaining("needs your token");
        assertThat(requests).hasSize(1);
    }

    @Test
    void theTokenFollowsNoRedirectToAnotherHost() {
        reply(302, "", "Location", "http://localhost:" + server.getAddress().getPort() + "/login");

        assertThatThrownBy(() -> source.search(QUERY, this)).hasMessageContaining("redirects to another site");
        assertThat(requests).hasSize(1);
    }

    @Test
    void saysWhenTheServiceIsOutOfReach() {
        server.stop(0);

        assertThatThrownBy(() -> source.search(QUERY, this))
                .hasMessage("cannot reach Discogs at 127.0.0.1. Is this machine online?");
        variables.put("ML_DISCOGS_URL", "not an address");
        assertThatThrownBy(() -> source.search(QUERY, this))
                .hasMessageStartingWith("ML_DISCOGS_URL must be an address");
    }

    @Test
    void givesUpOnAReplyThatStalls() {
        replies.add(exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().flush();
        });

        assertThatThrownBy(() -> new Discogs(new HttpSender(Duration.ofSeconds(1)), this).search(QUERY, this))
                .hasMessageContaining("did not answer within 1 s");
    }

    @Test
    void refusesAReplyWithoutBounds() {
        reply(" ".repeat(17 << 20));

        assertThatThrownBy(() -> source.search(QUERY, this)).hasMessageContaining("limit of 16 MB");
    }
}
