package musiclist.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import musiclist.testing.AudioFiles;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real kill -9 and a real lack of room while tags are written. */
@Timeout(300)
class TagKillIT extends ProcessFixture {
    private static final int FILES = 12;
    private static final int KILLS = 10;
    private static final String[] TAG = {"tag", "ALBUM=New", "--where", "artist=A", "--yes"};

    private Map<String, String> before;

    @BeforeEach
    void makeAnAlbum() throws IOException {
        for (int number = 0; number < FILES; number += 2) {
            flac("A/x/" + number + ".flac", 60, "ALBUM=Old");
            AudioFiles.mp3(ml.path("A/x/" + (number + 1) + ".mp3"), 120, "ALBUM=Old");
        }
        scan();
        before = contents(ml.root());
    }

    @Test
    void everyFileIsOldOrNewAndNoCopyBecomesATrack() throws Exception {
        ml.run(TAG);
        Map<String, String> after = contents(ml.root());
        ml.run("undo");
        Random random = new Random(9);
        int leftBehind = 0;
        for (int kills = 0; kills < KILLS || leftBehind == 0; ) {
            Path watched = ml.path("A/x/" + 2 * random.nextInt(FILES / 2 - 1) + ".flac");
            Process tag = start(TAG);
            await(tag, () -> Files.readString(watched, ISO_8859_1).contains("ALBUM=New"));
            LockSupport.parkNanos(1000L * random.nextInt(30_000));
            kills += tag.destroyForcibly().waitFor() == 0 ? 0 : 1;

            Map<String, String> now = contents(ml.root());
            leftBehind += now.size() - FILES;
            before.forEach(
                    (name, old) -> assertThat(List.of(old, after.get(name)).contains(now.get(name)))
                            .as(name)
                            .isTrue());
            scan();
            assertThat(allTracks("key")).hasSize(FILES);
            ml.run("undo");
            assertThat(contents(ml.root()).entrySet().containsAll(before.entrySet()))
                    .isTrue();
        }
        ml.run(TAG);
        assertThat(contents(ml.root()).keySet()).isEqualTo(before.keySet());
    }

    @Test
    void aFullDiskLeavesTheFileAndNoCopy() throws Exception {
        List<String> limited = List.of(Programs.require("prlimit").toString(), "--fsize=300000");
        assertThat(finish(1, start(limited, TAG))).contains("cannot write", "1.mp3", "Changed 1 of 12 files");
        ml.run("undo");
        assertThat(contents(ml.root()).equals(before)).isTrue();
    }
}
