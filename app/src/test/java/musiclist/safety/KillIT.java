package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.testing.Json;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real kill -9. The seed picks a point that the work must be seen to have reached, and a delay after it. */
@Timeout(300)
class KillIT extends ProcessFixture {
    private static final int KILLS_EACH = 17;
    private static final int KILLED = 128 + 9;
    private static final String[] ALBUMS = numbered("A", 30);
    private static final String[] SET = {"set", "album.option[NFT]=yes", "--where", "artist=A"};

    private final Random random = new Random(9);
    private Map<String, String> before;
    private Map<String, String> after;
    private int kills;

    @BeforeEach
    void learnTheOldAndTheNewFiles() throws IOException {
        disk("music", ALBUMS);
        for (int at = 0; at < ALBUMS.length; at += 2) {
            ml.write(ALBUMS[at] + "/album.ini", "; typed by hand\nalbum.notes[] = " + at + "\n");
        }
        disk("red", "B/shelved");
        ml.run("scan", "music", "red");
        move("red", "shelf");
        before = contents(ml.root());
        ml.run(SET);
        after = contents(ml.root());
        ml.run("undo");
    }

    @Test
    void duringScan() throws Exception {
        for (int round = 0; kills < KILLS_EACH; round++) {
            for (String album : ALBUMS) {
                flac(album + "/1.flac", 1, "ALBUM=Take " + round);
            }
            Map<String, String> files = contents(ml.root());
            long filesAtStart = catalogFiles();
            Process scan = start("scan", "music");
            if (round % 3 == 0) {
                await(
                        scan,
                        () -> Files.readString(ml.home().resolve("catalog.lock"))
                                .contains(" " + scan.pid() + ")"));
                kill(scan, 150_000);
            } else {
                int written = 1 + random.nextInt(4);
                await(scan, () -> catalogFiles() >= filesAtStart + written);
                kill(scan, 3_000);
            }
            assertThat(contents(ml.root())).isEqualTo(files);
            expectWholeCatalog();
            assertThat(Json.row(scan(), "added", "removed")).isEqualTo("0|0");
            assertThat(albums("title")).containsOnly("Take " + round, "shelved");
        }
    }

    @Test
    void duringSet() throws Exception {
        while (kills < KILLS_EACH) {
            killAtSomeAlbum(start(SET), true);
            if (!ml.json("undo", "--list").isEmpty()) {
                ml.run("undo");
            }
            expectAllTakenBack();
        }
    }

    @Test
    void duringUndo() throws Exception {
        while (kills < KILLS_EACH) {
            ml.run(SET);
            killAtSomeAlbum(start("undo"), false);
            if (!ml.json("undo", "--list").isEmpty()) {
                ml.run("undo");
            }
            scan();
            expectAllTakenBack();
        }
    }

    @Test
    void theNextChangeClearsWhatAKilledOneLeft() throws Exception {
        while (contents(ml.root()).keySet().stream().noneMatch(KillIT::isTemporary)) {
            ml.run("unset", "album.option[NFT]", "--where", "artist=A");
            Process set = start(SET);
            await(
                    set,
                    () -> Stream.of(ALBUMS)
                            .flatMap(album ->
                                    Stream.of(ml.root().resolve(album).toFile().list()))
                            .anyMatch(KillIT::isTemporary));
            set.destroyForcibly().waitFor();
        }
        ml.run("set", "artist.name=Other", "--where", "artist=A");
        assertThat(contents(ml.root()).keySet()).noneMatch(KillIT::isTemporary);
    }

    /** The large info files force a commit. The reader then blocks, so the scan is still running when it is killed. */
    @Test
    void aKilledScanKeepsWhatItHadFinished() throws Exception {
        Path blocking =
                PluginJars.plugin("blocking").source("""
        @Extension public class Blocking implements TagReader {
            public String name() { return "Blocking"; }
            public Set<String> extensions() { return Set.of("wax"); }
            public boolean recognizes(AudioSource source, HostParsers parsers) {
                if (source.length() == "block".length()) {
                    new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
                }
                return false;
            }
            public AudioContent read(AudioSource source, HostParsers parsers) { return null; }
        }""").writeTo(ml.home().resolve("plugins/blocking.jar"));
        for (String album : numbered("Wax", 10)) {
            ml.write(album + "/1.wax", album);
            ml.write(album + "/info.txt", "notes ".repeat(170_000));
        }
        Stream.of("Wax/200", "Wax/201", "Wax/202").forEach(album -> ml.write(album + "/1.wax", "block"));
        Catalog catalog = new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn);
        Process scan = start("scan", "music", "--jobs", "1");
        await(scan, () -> catalog.read().albums().size() > ALBUMS.length + 1);
        assertThat(scan.destroyForcibly().waitFor()).isEqualTo(KILLED);
        Files.delete(blocking);
        int kept = keys("artist=Wax").size();
        assertThat(kept).isBetween(1, 10);
        assertThat(scan().path("added").asInt()).isEqualTo(13 - kept);
    }

    /** The catalog is written after the last album, so that one is picked more often, with a longer delay. */
    private void killAtSomeAlbum(Process process, boolean toNew) throws Exception {
        boolean last = random.nextInt(4) == 0;
        Path ini = ml.path(ALBUMS[last ? ALBUMS.length - 1 : random.nextInt(ALBUMS.length)] + "/album.ini");
        await(process, () -> isNew(ini) == toNew);
        kill(process, last ? 100_000 : 2_000);
        Map<String, String> now = contents(ml.root());
        now.keySet().removeIf(KillIT::isTemporary);
        assertThat(after.keySet()).containsAll(now.keySet());
        after.forEach((name, changed) -> assertThat(now.get(name)).as(name).isIn(before.get(name), changed));
        expectWholeCatalog();
    }

    private void kill(Process process, int mostMicros) throws InterruptedException {
        LockSupport.parkNanos(1000L * random.nextInt(mostMicros));
        int status = process.destroyForcibly().waitFor();
        assertThat(status).isIn(0, KILLED);
        kills += status == KILLED ? 1 : 0;
    }

    private void expectWholeCatalog() {
        assertThat(checkedCatalog().albums()).hasSize(ALBUMS.length + 1);
        assertThat(allTracks("key")).hasSize(ALBUMS.length + 1);
    }

    private void expectAllTakenBack() throws IOException {
        assertThat(contents(ml.root())).isEqualTo(before);
        assertThat(keys("--option", "NFT")).isEmpty();
    }

    private long catalogFiles() {
        return ml.home().resolve("catalog").toFile().list().length;
    }

    private static boolean isNew(Path ini) throws IOException {
        try {
            return Files.readString(ini).contains("NFT");
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static boolean isTemporary(String name) {
        return name.contains(".ml-");
    }
}
