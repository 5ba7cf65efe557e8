package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.scan.walk.FileEntry;
import musiclist.testing.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Opens the catalog that release 1.0.0 made of a disk that it misread. scripts/make-untidy-fixture records both. */
class UntidyDiskMigrationTest extends ShelfFixture {
    private static final Path RECORDED = Path.of("src/test/resources/untidy-1.0.0");

    private JsonNode then;

    @BeforeEach
    void restoreTheStateFolder() throws IOException {
        copy(RECORDED.resolve("home"), ml.home());
        then = new ObjectMapper().readTree(RECORDED.resolve("albums.json").toFile());
    }

    @Test
    void theCatalogOpensWholeWhileTheDiskIsOnTheShelf() {
        assertThat(checkedCatalog().albums()).hasSize(6);
        String[] fields = {"path", "artistKey", "key", "artist", "title", "seconds", "bytes", "added"};
        assertThat(albums(fields)).isEqualTo(Json.rows(then, fields));
        assertThat(ml.json("find").findValues("fingerprint")).hasSize(7).isEqualTo(then.findValues("fingerprint"));
        assertThat(roots()).containsExactly("Untidy|false|6");
        assertThat(albums("options")).containsExactly("{}", "{}", "{}", "{AUD:true}", "{AUD:true}", "{SBD:true}");
        assertThat(keys("verified:ok")).hasSize(6);
        assertThat(ml.run("show", "mudflats", "--why").out()).contains("scan to have it filed by the present rules");
    }

    @Test
    void theNextScanBringsTheNewFilingAndFacts() throws IOException {
        copy(RECORDED.resolve("disk"), at("disk"));
        assertThat(changes(ml.json("scan", "disk"))).isEqualTo("0|5|0");
        assertThat(roots()).containsExactly("Untidy|true|5");
        assertThat(albums("filedUnder", "date", "title", "venue", "taper"))
                .containsExactly(
                        "Glass Ferry|1977-05-08|Old Mill, Delft, NL|Old Mill|Ada Reed",
                        "Glass Ferry|-|Low Tide|-|-",
                        "Night Trams|1981-11-26|Depot Hall, Leeds|Depot Hall|-",
                        "Salt Choir|1994-07-02|Harbour Hall|Harbour Hall|-",
                        "Tin Herons|-|Updraft|-|-");
        assertThat(Json.rows(ml.json("find", "--artists"), "name"))
                .containsExactly("Glass Ferry", "Night Trams", "Salt Choir", "Tin Herons");
        assertThat(keys("info:reel")).containsExactly("gf1977-05-08.sbd.4982.flac16");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
    }

    @Test
    void addedDatesAndResultsOfVerifySurviveTheScan() throws IOException {
        copy(RECORDED.resolve("disk"), at("disk"));
        pointResultsAt(at("disk"));
        ml.run("scan", "disk");
        assertThat(albums("added"))
                .hasSize(5)
                .containsOnly(then.get(0).get("added").asText());
        assertThat(keys("verified:ok")).isEqualTo(keys());
    }

    /** A result holds only while its file's status-change time does, and no copy of the recorded disk can keep that. */
    private void pointResultsAt(Path disk) throws IOException {
        Catalog catalog = new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn);
        Snapshot recorded = catalog.read();
        try (CatalogWriter writer = catalog.write("test", Monitor.SILENT)) {
            for (CatalogAlbum album : recorded.albums()) {
                Verification results = recorded.verification(album);
                List<FileCheck> checks = new ArrayList<>();
                for (FileCheck check : results.files()) {
                    var stamp = FileEntry.stampOf(disk.resolve(album.place()).resolve(check.key()));
                    checks.add(new FileCheck(
                            check.key(), check.verdict(), check.detail(), check.time(), stamp, check.outdated()));
                }
                writer.put(album.id(), new Verification(checks, results.unverified()));
            }
            writer.commit();
        }
    }
}
