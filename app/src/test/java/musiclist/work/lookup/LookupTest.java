package musiclist.work.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LookupTest extends LibraryFixture {
    private static final String ALBUM = "Band/Unknown";
    private static final String INI = ALBUM + "/album.ini";
    private static final String SHELF = """
            @Extension public class Shelf implements ReleaseSource {
                public String name() { return "shelf"; }
                public List<String> search(ReleaseQuery query, LookupContext context) throws InterruptedException {
                    if (query.title().equals("slow")) { context.note("waiting"); Thread.sleep(600_000); }
                    if (query.title().equals("throw")) throw new IllegalStateException("broken");
                    if (query.title().equals("flaky")) return List.of("lost", "right");
                    return query.title().equals("none") ? List.of() : List.of("bonus", "long", "untimed", "gone", "right");
                }
                public Optional<Release> release(String id, LookupContext context) throws IOException {
                    if (id.equals("lost")) throw new IOException("the line dropped");
                    return Optional.ofNullable(Map.of(
                        "bonus", List.of(t("A", 2.0), t("B", 3.0), t("C", 9.0)),
                        "long", List.of(t("A", 200.0), t("B", 300.0)),
                        "pregap", List.of(new ReleaseTrack("Before", 1.0, true), t("A", 2.0), t("B", 3.0)),
                        "untimed", List.of(t("A", null), t("B", null)),
                        "opera", List.of(t("A", null), t("B", null), t("3. Akt", null), t("D", null)),
                        "right", List.of(t("2. Akt; \\"Nacht\\"\\n", 2.0), t("Edit (4:33)", 4.0))).get(id))
                        .map(tracks -> new Release(id, "The Band", "Zürich", "1979-03-01", "CD", tracks));
                }
                static ReleaseTrack t(String title, Double seconds) { return new ReleaseTrack(title, seconds); }
            }""";

    @BeforeEach
    void shelveAnAlbumThatSaysLittle() throws IOException {
        PluginJars.plugin("shelf").source(SHELF).writeTo(ml.home().resolve("plugins/shelf.jar"));
        flac(ALBUM + "/03.flac", 2);
        flac(ALBUM + "/04.flac", 3);
        scan();
    }

    @Test
    void ranksByTrackCountThenLengthsAndWritesNothingUnasked() {
        JsonNode found = lookup(0, "--json").json().get(0);

        assertThat(Json.rows(found.get("candidates"), "id", "extraTracks"))
                .containsExactly("right|0", "untimed|0", "long|0", "bonus|1");
        assertThat(lookup(0).out())
                .containsPattern("1 +The Band +Zürich +1979-03-01 +CD +2 +0:01 each +right")
                .contains("0:09 in all");
        assertThat(ml.path(INI)).doesNotExist();
    }

    @Test
    void anOptionalTrackCountsOnlyIfTheRipHasIt() {
        lookup(0, "--release", "pregap");
        assertThat(allTracks("title")).containsExactly("A", "B");

        flac(ALBUM + "/00.flac", 1);
        scan();
        lookup(0, "--release", "pregap");
        assertThat(allTracks("title")).containsExactly("Before", "A", "B");
    }

    @Test
    void writesThePickAndUndoTakesItBack() {
        ml.write(INI, "; mine\nalbum.tracks[] = Old\nalbum.option[AUD] = yes\n");
        scan();
        String before = ml.read(INI);

        lookup(0, "--pick", "1");

        assertThat(albums("artist", "date", "title")).containsExactly("The Band|1979-03-01|Zürich");
        assertThat(allTracks("trackNumber", "title", "duration"))
                .containsExactly("3|2. Akt; \"Nacht\"|00:00:02", "4|Edit (4:33)|00:00:03");
        assertThat(ml.read(INI)).startsWith("; mine\nalbum.option[AUD] = yes\n");
        ml.run("undo");
        assertThat(ml.read(INI)).isEqualTo(before);
    }

    @Test
    void keepsATitleThatStartsLikeANumberOnItsOwnDisc() {
        for (String name : List.of("CD1/01", "CD1/02", "CD2/01", "CD2/02")) {
            flac("Other/Double/" + name + ".flac", 2);
        }
        scan();
        ml.run("lookup", "--source", "shelf", "--where", "double", "--release", "opera");
        assertThat(Json.rows(ml.json("find", "track:akt").get(0).get("tracks"), "key", "title"))
                .containsExactly("CD1/01.flac|A", "CD1/02.flac|B", "CD2/01.flac|3. Akt", "CD2/02.flac|D");
    }

    @Test
    void asksOnATerminal() {
        ml.onTerminal(80, "");
        lookup(0);
        ml.onTerminal(80, "2", "n");
        lookup(0);
        assertThat(ml.path(INI)).doesNotExist();

        FakeTty tty = ml.onTerminal(80, "9", "2", "y");
        assertThat(lookup(0).out()).contains("+ album.tracks[] = \"B\"");
        assertThat(tty.questions()).hasSize(3);
        assertThat(allTracks("title")).containsExactly("A", "B");
    }

    @Test
    void keepsTheConcertsDateAndTitlesThatWouldNotLineUp() {
        ml.run("set", "album.date=1977-05-08", "--where", "band");

        assertThat(lookup(0, "--release", "bonus").err())
                .contains("The date stays 1977-05-08", "has 2 tracks and the release 3");
        assertThat(albums("date", "title")).containsExactly("1977-05-08|Zürich");
        assertThat(ml.read(INI)).doesNotContain("tracks");
    }

    @Test
    void givesATapeItsTracksAndLengths() {
        ml.folders("Other/197x, Tape");
        scan();

        ml.run("lookup", "--source", "shelf", "--where", "tape", "--release", "bonus");

        assertThat(Json.rows(ml.json("find", "artist:band", "duration:10.."), "date", "duration"))
                .containsExactly("1979-03-01|00:00:14");
        assertThat(ml.run(2, "lookup", "--where", "online:yes", "--source", "shelf", "--pick", "1")
                        .err())
                .contains("for one album");
    }

    @Test
    void saysWhatWentWrongAndChangesNothing() {
        assertThat(lookup(0, "--pick", "1", "--dry-run").out()).contains("+ album.title");
        assertThat(lookup(0, "--title", "none").out()).contains("No release at shelf matches");
        assertThat(lookup(0, "--title", "flaky").err())
                .contains("only 1 of 2 releases could be fetched: the line dropped");
        assertThat(lookup(1, "--title", "throw").err()).contains("the source \"shelf\" failed", "broken");
        assertThat(lookup(1, "--release", "gone").err()).contains("has no release");
        assertThat(lookup(1, "--pick", "5").err()).contains("no row 5");
        assertThat(lookup(2, "--limit", "0").err()).contains("from 1 to 100");
        assertThat(ml.run(2, "lookup", "--source", "x").err()).contains("discogs", "archive", "musicbrainz", "shelf");
        assertThat(ml.path(INI)).doesNotExist();
    }

    @Test
    void ctrlCEndsAWait() throws InterruptedException {
        Thread user = new Thread(() -> {
            while (Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("lookup"))) {
                Thread.onSpinWait();
            }
            ml.interrupt();
        });
        user.setDaemon(true);
        user.start();

        Ml.Result result = ml.start(
                InputStream.nullInputStream(), "lookup", "--where", "band", "--source", "shelf", "--title", "slow");

        user.join();
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).containsIgnoringCase("stopped");
    }

    @Test
    void theBundledJarAsksDiscogsAndNeverShowsTheToken() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        serve(server, "/database/search", 200, "{'results': [{'id': 5}]}");
        serve(server, "/releases/5", 200, "{'title': 'Depot', 'tracklist': [{'title': 'Up'}, {'title': 'Down'}]}");
        serve(server, "/releases/6", 401, "{'message': 'What is s3cret?'}");
        server.start();
        try {
            ml.env("ML_DISCOGS_URL", "http://127.0.0.1:" + server.getAddress().getPort())
                    .env("ML_DISCOGS_TOKEN", "s3cret")
                    .cd(ml.path(ALBUM));

            ml.run("lookup", "--source", "discogs", "--pick", "1");

            assertThat(allTracks("title")).containsExactly("Up", "Down");
            assertThat(ml.run(1, "lookup", "--source", "discogs", "--release", "6", "--debug")
                            .err())
                    .contains("does not accept your token")
                    .doesNotContain("s3cret");
        } finally {
            server.stop(0);
        }
    }

    private static void serve(HttpServer server, String path, int status, String json) {
        server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(status, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(json.replace('\'', '"').getBytes(UTF_8));
            }
        });
    }

    private Ml.Result lookup(int status, String... more) {
        return ml.run(
                status,
                Stream.concat(Stream.of("lookup", "--source", "shelf", "--where", "artist:band"), Stream.of(more))
                        .toArray(String[]::new));
    }
}
