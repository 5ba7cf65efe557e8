package musiclist.base.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JournalReplaceTest {

    private final Path root;
    private final Random random = new Random(1);

    JournalReplaceTest() throws IOException {
        root = Files.createTempDirectory("replace");
    }

    @AfterEach
    @AfterProperty
    void removeFolder() throws IOException {
        Files.deleteIfExists(root.resolve("undo"));
        Files.deleteIfExists(root.resolve("song"));
        Files.delete(root);
    }

    @Test
    void storesOnlyTheTagsWhenBothEndsChangeAndTheAudioMoves() throws IOException {
        byte[] audio = noise(3_000_000);

        assertThat(storedFor(join(noise(700), audio, noise(128)), join(noise(90_001), audio)))
                .isLessThan(2000);
    }

    @Test
    void storesLittleWhenEveryPageIsRenumbered() throws IOException {
        byte[] old = noise(2_000_000);
        byte[] renumbered = old.clone();
        for (int at = 0; at < old.length; at += 4200) {
            renumbered[at]++;
        }

        assertThat(storedFor(old, join(noise(5000), renumbered))).isLessThan(old.length / 50);
    }

    @Test
    void storesLittleOfSilence() throws IOException {
        byte[] audio = join(new byte[400_000], noise(1000), new byte[900_000]);

        assertThat(storedFor(join(noise(50), audio), join(noise(77), audio, noise(9))))
                .isLessThan(3000);
    }

    @Property(seed = "1", tries = 60)
    void undoRestoresTheFileAfterAnyEdit(
            @ForAll @IntRange(max = 150_000) int size, @ForAll @IntRange(max = 100) int cut, @ForAll boolean swapped)
            throws IOException {
        byte[] old = noise(size);
        byte[] head = Arrays.copyOf(old, size * cut / 100);
        byte[] tail = Arrays.copyOfRange(old, Math.min(size, head.length + cut), size);

        assertThat(storedFor(old, swapped ? join(tail, noise(3), head) : join(head, noise(cut + 200), tail)))
                .isLessThan(3000);
    }

    /** Replaces and undoes, and returns the size that the journal had. */
    private long storedFor(byte[] old, byte[] fresh) throws IOException {
        Path file = Files.write(root.resolve("song"), old);
        Path prepared = Files.write(root.resolve("prepared"), fresh);
        Journal journal = new Journal(root.resolve("undo"), Clock.systemUTC());
        try (Change change = journal.begin("tag", List.of(file), path -> {})) {
            change.replace(root, file, prepared);
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(file), fresh)).isEqualTo(-1);
        assertThat(prepared).doesNotExist();
        long stored = root.resolve("undo").toFile().listFiles()[0].length();

        journal.undo(path -> {});

        assertThat(Arrays.mismatch(Files.readAllBytes(file), old)).isEqualTo(-1);
        return stored;
    }

    private byte[] noise(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
