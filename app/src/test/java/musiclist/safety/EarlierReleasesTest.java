package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.catalog.RemovedAlbum;
import musiclist.catalog.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the state folder that each release left behind. scripts/make-fixture writes them. */
class EarlierReleasesTest extends ShelfFixture {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theCatalogAndTheJournalSayWhatTheySaidThen(Path release) throws IOException {
        copy(release.resolve("home"), ml.home());
        Snapshot catalog = checkedCatalog();
        assertThat(catalog.removedAlbums())
                .singleElement()
                .extracting(RemovedAlbum::key)
                .isEqualTo("Lost Tape");
        expect(release, "roots", "roots");
        expect(release, "albums", "find");
        expect(release, "artists", "find", "--artists");
        expect(release, "words", "find", "mudflats");
        expect(release, "verified", "find", "verified:ok");
        expect(release, "undo", "undo", "--list");
        assertThat(ml.run(1, "undo").err()).contains("offline");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theMigrationGivesEveryFileASpareCopy(Path release) throws IOException {
        copy(release.resolve("home"), ml.home());
        assertThat(ml.run("roots").err()).isEmpty();
        Map<String, String> spares = contents(ml.home().resolve("catalog/spare"));
        assertThat(contents(ml.home().resolve("catalog")))
                .containsAllEntriesOf(spares)
                .hasSize(2 * spares.size());
    }

    private void expect(Path release, String answer, String... command) throws IOException {
        JsonNode then =
                new ObjectMapper().readTree(release.resolve(answer + ".json").toFile());
        assertThat(then).isNotEmpty();
        expectWithin(then, ml.json(command), answer);
    }

    /** Keys may have been added since. */
    private static void expectWithin(JsonNode then, JsonNode now, String where) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            expectWithin(field.getValue(), now.path(field.getKey()), where + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(where).hasSameSizeAs(then);
            for (int at = 0; at < then.size(); at++) {
                expectWithin(then.get(at), now.get(at), where + "[" + at + "]");
            }
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }
}
