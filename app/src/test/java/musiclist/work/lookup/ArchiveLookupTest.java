package musiclist.work.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ArchiveLookupTest extends LibraryFixture {
    private static final String SHOW = "Glass Ferry/1977-05-08, Mill [SBD]";
    private static final String OTHER = "gf1977-05-08.aud.ann.111.flac16";
    private static final String UNSURE = "gf1977-05-08.bo";
    private static final String OWN = "gf1977-05-08.sbd.cy.333.flac16";

    private final Map<String, String> items = new ConcurrentSkipListMap<>();
    private HttpServer server;

    @BeforeEach
    void serveThreeRecordings() throws IOException {
        flac(SHOW + "/1.flac", 2);
        flac(SHOW + "/2.flac", 3);
        scan();
        item(OTHER, "Ann", 2, "");
        item(UNSURE, "Bo", 60, "");
        item(OWN, "Cy", 2, "");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String hits = items.keySet().stream()
                    .map(id -> "{'identifier': '" + id + "'}")
                    .collect(Collectors.joining(","));
            String reply = items.getOrDefault(
                    FileNames.lastName(exchange.getRequestURI().getPath()), "{'response': {'docs': [" + hits + "]}}");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(reply.replace('\'', '"').getBytes(UTF_8));
            }
        });
        server.start();
        ml.env("ML_ARCHIVE_URL", "http://127.0.0.1:" + server.getAddress().getPort());
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void writesTheRecordingWhoseLengthsMatchAndKeepsTheTitle() {
        assertThat(lookup(0, "--pick", "1").out())
                .containsPattern("1 +" + OWN + ".*lengths")
                .containsPattern("3 +" + OTHER + ".*other source");
        assertThat(albums("title", "venue", "city", "lineage", "taper"))
                .containsExactly("Mill|Old Mill|Ely|Reel of Cy|Cy");
        assertThat(allTracks("title")).containsExactly("Up", "Down");
    }

    @Test
    void anMd5InAChecksumFileOutweighsLengths() {
        item(UNSURE, "Bo", 60, "ab".repeat(16));
        ml.write(SHOW + "/old.md5", "ab".repeat(16) + " *t1.shn\n");
        scan();
        JsonNode best = lookup(0, "--json").json().get(0).get("candidates").get(0);
        assertThat(best.get("id").asText()).isEqualTo(UNSURE);
        assertThat(best.get("evidence").get(0).asText()).isEqualTo("md5");
    }

    @Test
    void writesAnotherSourcesTaperOnlyByItsId() {
        items.remove(OWN);
        items.remove(UNSURE);
        assertThat(lookup(0, "--pick", "1").err()).contains("The taper is not written", "--release " + OTHER);
        assertThat(ml.read(SHOW + "/album.ini")).contains("Old Mill").doesNotContain("Ann");
        lookup(0, "--release", OTHER);
        assertThat(albums("taper")).containsExactly("Ann");
    }

    @Test
    void anUnprovenRecordingReplacesNoTaper() {
        items.remove(OWN);
        items.remove(OTHER);
        ml.run("set", "album.taper=Me", "--where", "ferry");
        assertThat(lookup(0, "--pick", "1").err()).contains("may be another source");
        assertThat(albums("lineage", "taper")).containsExactly("Reel of Bo|Me");
    }

    @Test
    void needsADay() {
        ml.run("set", "album.date=1977", "--where", "ferry");
        assertThat(lookup(1).err()).contains("has no full date");
        assertThat(lookup(2, "--date", "May").err()).contains("--date takes a day");
        assertThat(lookup(2, "--title", "Mill").err()).contains("takes no --title");
        lookup(0, "--date", "1977-05-08", "--limit", "1", "--pick", "1");
        assertThat(albums("date", "taper")).containsExactly("1977-05-08|Cy");
    }

    private void item(String id, String taper, int seconds, String md5) {
        items.put(
                id,
                "{'metadata': {'creator': 'Glass Ferry', 'date': '1977-05-08', 'venue': 'Old Mill', 'coverage': 'Ely', 'taper': '"
                        + taper + "', 'lineage': 'Reel of " + taper
                        + "'}, 'files': [{'name': 't2.flac', 'title': 'Down', 'length': '3'}, {'name': 't1.flac', 'title': 'Up', 'length': '"
                        + seconds + "', 'md5': '" + md5 + "'}]}");
    }

    private Ml.Result lookup(int status, String... more) {
        return ml.run(
                status,
                Stream.concat(Stream.of("lookup", "--source", "archive", "--where", "ferry"), Stream.of(more))
                        .toArray(String[]::new));
    }
}
