package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import musiclist.base.files.Digests;
import musiclist.testing.DiskImage;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real kill -9 at seeded moments of import, move and their undo, between two real file systems. */
@Timeout(600)
class MoveKillIT extends ProcessFixture {
    private static final int KILLS = 8;
    private static final int TRACKS = 4;

    private final Random random = new Random(14);
    private final List<Set<String>> shows = new ArrayList<>();
    private DiskImage stick;

    @BeforeEach
    void plugInAStick() throws IOException {
        stick = DiskImage.formatted(at("stick.img"), DiskImage.Format.EXFAT);
        stick.plugIn(at("stick"));
        disk("stick", "Night Trams/1981, Depot");
        ml.run("scan", at("stick").toString());
    }

    @AfterEach
    void unplug() {
        if (stick != null) {
            stick.close();
        }
    }

    @Test
    void importToAnotherDisk() throws Exception {
        writeShows("Downloads/Glass Ferry - ");
        killAndUndo(
                "Downloads",
                "import",
                at("Downloads").toString(),
                "--to",
                at("stick").toString(),
                "--move",
                "--tidy",
                "--yes");
    }

    @Test
    void moveToAnotherDiskWithNewNames() throws Exception {
        writeShows("music/Glass Ferry/");
        scan();
        killAndUndo(
                "music",
                "move",
                "--where",
                "ferry",
                "--to",
                at("stick").toString(),
                "--name",
                "{number} {title}",
                "--yes");
    }

    @Test
    void renameTracksInACycle() throws Exception {
        writeShows("music/Glass Ferry/");
        scan();
        killAndUndo("music", "move", "--where", "ferry", "--tidy", "--name", "{title}", "--yes");
    }

    /** Each track's title is the next track's name, so that naming them by title makes a cycle. */
    private void writeShows(String prefix) throws IOException {
        for (int day = 1; day <= 3; day++) {
            String folder = "../" + prefix + "1977-05-0" + day + " - Old Mill/";
            Set<String> digests = new HashSet<>();
            StringBuilder sums = new StringBuilder();
            for (int track = 0; track < TRACKS; track++) {
                Path file = flac(
                        folder + "take " + (char) ('a' + track) + ".flac",
                        10 * day + track,
                        "TITLE=take " + (char) ('a' + (track + 1) % TRACKS),
                        "TRACKNUMBER=" + (track + 1));
                digests.add(Digests.of(file));
                sums.append(FileMd5.of(file))
                        .append(" *")
                        .append(file.getFileName())
                        .append("\r\n");
            }
            ml.write(folder + "show.md5", sums.toString());
            shows.add(digests);
        }
    }

    private void killAndUndo(String source, String... command) throws Exception {
        List<Map<String, String>> before = List.of(tree(at(source)), tree(at("stick")));
        List<String> albums = albums("path", "added");
        ml.run(command);
        long whole = journalSize();
        ml.run("undo");
        for (int kills = 0; kills < KILLS; ) {
            long moment = 1L + random.nextInt((int) whole);
            kills += killWhen(start(command), () -> journalSize() >= moment) ? 1 : 0;
            assertEachShowIsWhole(source);
            if (random.nextBoolean()) {
                long left = random.nextInt((int) moment);
                killWhen(start("undo"), () -> journalSize() <= left);
                assertEachShowIsWhole(source);
            }
            ml.run(ml.json("undo", "--list").isEmpty() ? 1 : 0, "undo");
            assertThat(List.of(tree(at(source)), tree(at("stick")))).isEqualTo(before);
            assertThat(albums("path", "added")).isEqualTo(albums);
        }
    }

    /** Returns false if the process had ended by itself. */
    private boolean killWhen(Process process, Callable<Boolean> condition) throws Exception {
        await(process, condition);
        LockSupport.parkNanos(1000L * random.nextInt(5000));
        return process.destroyForcibly().waitFor() != 0;
    }

    private long journalSize() throws IOException {
        Path journal = ml.home().resolve("undo");
        try (Stream<Path> files = Files.list(journal)) {
            return files.filter(file -> file.toString().endsWith(".undo"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private void assertEachShowIsWhole(String source) throws IOException {
        Map<Path, Set<String>> visible = new HashMap<>();
        for (Path top : List.of(at(source), at("stick"))) {
            try (Stream<Path> files = Files.walk(top)) {
                for (Path file : files.filter(one -> one.toString().endsWith(".flac")
                                && !one.toString().contains("/.ml-"))
                        .toList()) {
                    visible.computeIfAbsent(file.getParent(), folder -> new HashSet<>())
                            .add(Digests.of(file));
                }
            }
        }
        assertThat(visible.values()).containsAll(shows);
    }
}
