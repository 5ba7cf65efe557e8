package musiclist.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import musiclist.base.report.Monitor;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;

/** Moves on one disk: swaps, cycles, failures half way, and undo. */
class TransferTest extends TransferFixture {

    @Test
    void seededPermutationsOfFoldersAndFilesKeepEachAlbumAndAreUndone() throws IOException {
        Needs.caseSensitiveNames();
        List<String> places = List.of("A/a", "A/A", "A/b", "B/c", "B/d");
        for (int day = 0; day < places.size(); day++) {
            for (int track = 1; track <= 3; track++) {
                flac(places.get(day) + "/" + track + ".flac", 3 * day + track);
            }
            ml.at(Instant.parse("2020-01-0" + (day + 1) + "T00:00:00Z"));
            scan();
        }
        ml.run("verify");
        Map<String, String> before = tree(ml.root());
        Map<String, String> added = addedByPlace();
        Random random = new Random(14);
        for (int round = 0; round < 12; round++) {
            List<String> targets = new ArrayList<>(places);
            targets.addAll(List.of("A/e", "C/f"));
            Collections.shuffle(targets, random);
            List<AlbumTransfer> transfers = new ArrayList<>();
            for (int at = 0; at < places.size(); at++) {
                List<String> names = new ArrayList<>(List.of("1.flac", "2.flac", "3.flac", "1.FLAC", "4.flac"));
                Collections.shuffle(names, random);
                transfers.add(transfer(
                        "music",
                        places.get(at),
                        "music",
                        targets.get(at),
                        Map.of("1.flac", names.get(0), "2.flac", names.get(1), "3.flac", names.get(2))));
            }

            run(transfers.toArray(AlbumTransfer[]::new));

            Map<String, String> after = tree(ml.root());
            Map<String, String> addedNow = addedByPlace();
            for (int at = 0; at < places.size(); at++) {
                String from = places.get(at);
                String to = targets.get(at);
                transfers
                        .get(at)
                        .renames()
                        .forEach((old, fresh) ->
                                assertThat(after).containsEntry(to + "/" + fresh, before.get(from + "/" + old)));
                assertThat(addedNow).containsEntry(to, added.get(from));
            }
            assertThat(keys("verified:ok")).hasSize(places.size());
            assertThat(changes(scan())).isEqualTo("0|0|0");
            ml.run("undo");
            assertThat(tree(ml.root())).isEqualTo(before);
            assertThat(addedByPlace()).isEqualTo(added);
            assertThat(keys("verified:ok")).hasSize(places.size());
        }
        assertThat(Json.rows(ml.json("verify"), "status")).containsOnly("ok");
    }

    @Test
    void theOnlyAlbumOfADiskMovesIntoAFolderOfItsOwnName() throws IOException {
        disk("music", "Glass Ferry - Tides");
        scan();
        Map<String, String> before = tree(ml.root());

        run(rename("Glass Ferry - Tides", "Glass Ferry - Tides/1997, Tides"));

        assertThat(ml.path("Glass Ferry - Tides/1997, Tides/1.flac")).exists();
        assertThat(roots()).containsExactly("music|true|1");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
        assertThat(roots()).containsExactly("music|true|1");
    }

    @Test
    void aPlaceThatIsTakenRefusesAll() throws IOException {
        disk("music", "A/a", "A/b", "A/c");
        scan();
        Map<String, String> before = tree(ml.root());

        assertThatThrownBy(() -> run(rename("A/a", "A/new"), rename("A/b", "A/c")))
                .hasMessageContainingAll(Path.of("A/c") + " is in the way", "Nothing was changed");

        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void aFailureInACycleTakesBackTheCycleAndKeepsWhatWasDone() throws IOException {
        disk("music", "A/a", "A/b", "A/c");
        ml.write("A/c/2.flac", "in the way");
        scan();
        Map<String, String> before = tree(ml.root());

        assertThatThrownBy(() -> run(
                        rename("A/a", "A/new"),
                        rename("A/b", "A/c"),
                        transfer("music", "A/c", "music", "A/b", Map.of("1.flac", "2.flac"))))
                .hasMessageContaining("in the way");

        assertThat(done).containsExactly("A/new");
        assertThat(keys()).containsExactly("b", "c", "new");
        assertThat(tree(ml.root())).containsEntry("A/b/1.flac", before.get("A/b/1.flac"));
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void aListThatChangedAfterThePlanIsNotOverwritten() throws IOException {
        disk("music", "A/a");
        ml.write("A/a/list.m3u", "mine");
        scan();
        Map<String, String> before = tree(ml.root());
        AlbumTransfer.Edit edit = new AlbumTransfer.Edit(
                ml.root(), ml.root().resolve("A/new/list.m3u"), "1.flac".getBytes(UTF_8), "2.flac".getBytes(UTF_8));

        assertThatThrownBy(() -> run(transfer("music", "A/a", "music", "A/new", Map.of("1.flac", "2.flac"), edit)))
                .hasMessageContaining("another program has changed it");

        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void undoRefusesBeforeItTouchesAnything() throws IOException {
        disk("music", "A/a", "A/b");
        ml.write("A/a/list.m3u", "1.flac");
        scan();
        run(
                transfer(
                        "music",
                        "A/a",
                        "music",
                        "B/a",
                        Map.of("1.flac", "2.flac"),
                        new AlbumTransfer.Edit(ml.root(), ml.root().resolve("B/a/list.m3u"), "2.flac".getBytes(UTF_8))),
                rename("A/b", "B/b"));

        ml.write("B/a/list.m3u", "mine");
        assertUndoRefused("list.m3u has changed since");
        ml.write("B/a/list.m3u", "2.flac");
        ml.write("B/a/1.flac", "another");
        assertUndoRefused("1.flac is in the way");
        Files.delete(ml.path("B/a/1.flac"));
        move("music/B/a", "a");
        assertUndoRefused("list.m3u");
        move("a", "music/B/a");
        ml.write("B/a/notes.txt", "added later");

        ml.run("undo");

        assertThat(contents(ml.root()))
                .containsEntry("A/a/list.m3u", "1.flac")
                .containsOnlyKeys("A/a/1.flac", "A/a/list.m3u", "A/a/notes.txt", "A/b/1.flac");
        assertThat(ml.root().resolve("B")).doesNotExist();
    }

    @Test
    void undoOfACopyDeletesNothingThatIsOnlyInTheCopy() throws IOException {
        disk("music", "A/a");
        disk("new", "show");
        scan();
        Map<String, String> before = tree(ml.root());
        run(new AlbumTransfer(
                new TransferSource.Unpacked(at("new/show"), null, false, null),
                diskNamed("music"),
                "B/show",
                Map.of(),
                List.of(),
                List.of()));

        move("new/show", "gone");
        assertUndoRefused("may be the only copy");
        move("gone", "new/show");
        ml.write("B/show/notes.txt", "mine");
        assertUndoRefused("notes.txt is not as in");
        Files.delete(ml.path("B/show/notes.txt"));
        // The same size and time, so that only the bytes tell.
        Path copy = ml.path("B/show/1.flac");
        byte[] bytes = Files.readAllBytes(copy);
        FileTime time = Files.getLastModifiedTime(copy);
        Files.setLastModifiedTime(Files.write(copy, new byte[bytes.length]), time);
        assertThat(ml.run(1, "undo").err()).contains("1.flac is not as in");
        Files.write(copy, bytes);

        ml.run("undo");

        assertThat(tree(ml.root())).isEqualTo(before);
        assertThat(keys()).containsExactly("a");
    }

    @Test
    void aDiskThatGoesMidwayGetsNothingBelowItsMountPoint() throws IOException {
        Needs.unix("the inode numbers");
        disk("music", "A/a");
        disk("new", "show");
        scan();
        Map<String, String> before = tree(ml.root());
        Monitor unplugging = new Tripwire(
                "Copying",
                () -> {
                    move("music", "away");
                    ml.folders(".");
                },
                false);

        assertThatThrownBy(() -> run(
                        unplugging,
                        new AlbumTransfer(
                                new TransferSource.Unpacked(at("new/show"), null, false, null),
                                diskNamed("music"),
                                "B/show",
                                Map.of(),
                                List.of(),
                                List.of())))
                .hasMessageContaining("went away");

        assertThat(ml.root()).isEmptyDirectory();
        assertThat(ml.run(1, "undo").err()).contains("offline");
        Files.delete(ml.root());
        move("away", "music");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    private void assertUndoRefused(String reason) throws IOException {
        Map<String, String> before = tree(ml.root());
        assertThat(ml.run(1, "undo").err()).contains(reason, "nothing was changed");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    private Map<String, String> addedByPlace() {
        Map<String, String> added = new TreeMap<>();
        ml.json("find")
                .forEach(album -> added.put(
                        Slashes.without(ml.root(), album.get("path").asText()),
                        album.get("added").asText()));
        return added;
    }
}
