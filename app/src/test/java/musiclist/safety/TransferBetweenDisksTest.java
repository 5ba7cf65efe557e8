package musiclist.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.base.report.Cancelled;
import musiclist.base.report.ForwardingMonitor;
import musiclist.base.report.Monitor;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.testing.DiskImage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Moves to and on a real exFAT disk, which is small, ignores case and keeps no access rights. */
class TransferBetweenDisksTest extends TransferFixture {
    private DiskImage stick;

    @BeforeEach
    void plugInAStick() throws IOException {
        stick = DiskImage.formatted(at("stick.img"), DiskImage.Format.EXFAT);
        stick.plugIn(at("stick"));
        disk("stick", "S/s");
        disk("music", "A/a", "B/b");
        ml.write("A/a/art/front: 1.txt", "text");
        ml.folders("A/a/empty");
        scan();
        ml.run("scan", at("stick").toString());
        ml.run("verify");
    }

    @AfterEach
    void unplug() {
        if (stick != null) {
            stick.close();
        }
    }

    @Test
    void aSwapBetweenDisksKeepsResultsAndTheJournalHoldsNoAudio() throws IOException {
        Map<String, String> music = tree(ml.root());
        Map<String, String> onStick = tree(at("stick"));

        run(
                transfer("music", "A/a", "stick", "S/s", Map.of("art/front: 1.txt", "art/front_ 1.txt")),
                transfer("stick", "S/s", "music", "A/a", Map.of()));

        assertThat(tree(at("stick")))
                .containsEntry("S/s/1.flac", music.get("A/a/1.flac"))
                .containsKeys("S/s/empty", "S/s/art/front_ 1.txt");
        assertThat(tree(ml.root())).containsEntry("A/a/1.flac", onStick.get("S/s/1.flac"));
        assertThat(keys("verified:ok")).hasSize(3);
        assertThat(String.join("", contents(ml.home().resolve("undo")).values()))
                .doesNotContain("fLaC");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(music);
        assertThat(tree(at("stick"))).isEqualTo(onStick);
        assertThat(keys("verified:ok")).hasSize(3);
    }

    @Test
    void namesChangeOnlyInCase() throws IOException {
        Map<String, String> before = tree(at("stick"));

        run(transfer("stick", "S/s", "stick", "S/S", Map.of("1.flac", "1.FLAC")));

        assertThat(tree(at("stick"))).containsOnlyKeys("", "S", "S/S", "S/S/1.FLAC");
        assertThat(keys("verified:ok")).contains("S");
        ml.run("undo");
        assertThat(tree(at("stick"))).isEqualTo(before);
    }

    @Test
    void theLastAlbumLeavesADiskThatIsStillKnownAndReturns() throws IOException {
        run(transfer("stick", "S/s", "music", "S/s", Map.of()));

        assertThat(roots()).containsExactly("music|true|3", "stick|true|0");
        stick.unplug();
        assertThat(ml.run(1, "undo").err()).contains("offline");
        assertThat(at("stick")).isEmptyDirectory();
        stick.plugIn(at("stick"));
        ml.run("undo");
        assertThat(roots()).containsExactly("music|true|2", "stick|true|1");
    }

    @Test
    void aMarkIsWrittenBeforeItsAlbumLeaves() throws IOException {
        Map<String, String> before = tree(ml.root());
        List<Boolean> marked = new ArrayList<>();
        Monitor watcher = new ForwardingMonitor(Monitor.SILENT) {
            @Override
            public void progress(String activity, long files, long of) {
                if (activity.equals("Copying")) {
                    marked.add(Files.exists(ml.path("B/b/album.ini")));
                }
            }
        };

        run(
                watcher,
                transfer(
                        "music",
                        "B/b",
                        "stick",
                        "B/b",
                        Map.of(),
                        new AlbumTransfer.Edit(
                                at("stick"),
                                at("stick/B/b/album.ini"),
                                new byte[0],
                                "album.option[NFT] = yes".getBytes(UTF_8))));

        assertThat(marked).containsOnly(true);
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void anEmptyDiskThatIsMountedTakesAlbums() throws IOException {
        run(transfer("stick", "S/s", "stick", "S - s", Map.of()));
        run(transfer("stick", "S - s", "music", "S/s", Map.of()));

        assertThat(ml.run("scan").err()).contains("the folder is empty");
        run(transfer("music", "S/s", "stick", "S/s", Map.of()));

        assertThat(roots()).containsExactly("music|true|2", "stick|true|1");
    }

    @Test
    void aTargetThatIsTooSmallIsRefusedFirst() throws IOException {
        ml.write("B/b/film.bin", new byte[20 << 20]);
        scan();

        assertThatThrownBy(() -> run(transfer("music", "B/b", "stick", "B/b", Map.of())))
                .hasMessageContainingAll("too little room", "Nothing was changed");

        assertThat(at("stick/B")).doesNotExist();
    }

    @Test
    void aTargetThatFillsUpMidwayKeepsNoPartOfTheAlbum() throws IOException {
        ml.write("B/b/film.bin", new byte[8 << 20]);
        scan();
        Map<String, String> before = tree(ml.root());
        Monitor filling = new Tripwire("Copying", () -> ml.write("../stick/other.bin", new byte[8 << 20]), false);

        assertThatThrownBy(() -> run(filling, transfer("music", "B/b", "stick", "B/b", Map.of())))
                .hasMessageContaining("film.bin");

        assertThat(tree(ml.root())).isEqualTo(before);
        assertThat(tree(at("stick"))).containsOnlyKeys("", "S", "S/s", "S/s/1.flac", "other.bin");
        assertThat(ml.json("undo", "--list")).isEmpty();
    }

    @Test
    void ctrlCAndAFileThatChangesLeaveTheAlbumWhereItWas() throws IOException {
        Map<String, String> onStick = tree(at("stick"));

        assertThatThrownBy(() -> run(
                        new Tripwire("Copying", () -> {}, true), transfer("music", "B/b", "stick", "B/b", Map.of())))
                .isInstanceOf(Cancelled.class);
        assertThatThrownBy(() -> run(
                        new Tripwire("Copying", () -> ml.write("B/b/late.txt", "x"), false),
                        transfer("music", "B/b", "stick", "B/b", Map.of())))
                .hasMessageContaining("another program changed it");

        assertThat(tree(at("stick"))).isEqualTo(onStick);
        assertThat(contents(ml.path("B/b"))).containsOnlyKeys("1.flac", "late.txt");
    }
}
