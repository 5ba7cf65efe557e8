package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.plugin.Plugins;
import musiclist.scan.ScanRequest;
import musiclist.scan.ScanResult;
import musiclist.scan.Scanner;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;

/** Things that happen while a scan runs, at moments that its progress reports fix. */
class MidScanTest extends ShelfFixture {
    /** More than a worker can be ahead of the reports, so that the first report comes while work is left. */
    private static final int MANY = 600;

    @Test
    void aDiskThatVanishesWhileItIsListedLosesNothing() {
        disk("music", "A/a", "B/b", "C/c");
        scan();
        assertThat(scanWith("Listing", () -> move("music", "shelf"), false).failures())
                .singleElement()
                .asString()
                .contains("went away");
        assertThat(roots()).containsExactly("music|false|3");
    }

    @Test
    void aDiskThatVanishesWhileItIsReadLosesNothing() {
        tracks(Stream.of(numbered("A", MANY)).map(album -> album + "/1.flac").toArray(String[]::new));
        scan();
        List<String> before = albums("key", "tracks");
        move("music/A/100", "bin");
        assertThatThrownBy(() -> scanWith("Reading", () -> move("music", "shelf"), false))
                .hasMessageContaining("went away");
        assertThat(albums("key", "tracks")).isEqualTo(before);
    }

    @Test
    void aFolderThatCannotBeListedAnyMoreKeepsItsAlbums() throws IOException {
        Needs.symbolicLinks();
        disk("music", "A/a");
        disk("other", "B/b", "B/c");
        Files.createSymbolicLink(ml.path("B"), at("other/B"));
        scan();
        // Links are followed after the folders, so this one is seen and then cannot be listed.
        assertThat(scanWith("Listing", () -> move("other", "shelf"), false).failures())
                .isEmpty();
        assertThat(keys()).containsExactly("a", "b", "c");
        assertThat(ml.run("scan", "--prune").err()).contains("leads nowhere");
        assertThat(keys()).containsExactly("a", "b", "c");
    }

    @Test
    void anInterruptedScanKeepsWhatItHadFinished() {
        tracks(Stream.of(numbered("A", MANY)).map(album -> album + "/1.flac").toArray(String[]::new));
        assertThatThrownBy(() -> scanWith("Reading", () -> {}, true)).isInstanceOf(Cancelled.class);
        int kept = keys().size();
        assertThat(kept).isBetween(1, MANY - 1);
        assertThat(Json.row(scan(), "albums", "filesRead")).isEqualTo(MANY + "|" + (MANY - kept));
    }

    private ScanResult scanWith(String activity, Runnable event, boolean cancel) {
        Clock clock = Clock.systemUTC();
        Scanner scanner = new Scanner(
                new Catalog(ml.home(), clock, Monitor.SILENT::warn),
                new Plugins(at("none"), at("none"), Monitor.SILENT),
                clock);
        return scanner.scan(
                new ScanRequest(List.of(ml.root()), true, null, null, null, false, false, 1),
                new Tripwire(activity, event, cancel));
    }
}
