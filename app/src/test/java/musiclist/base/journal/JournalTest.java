package musiclist.base.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-15T12:00:00Z"), ZoneOffset.UTC);

    private Path root;
    private Path folder;
    private Path a;
    private Path b;
    private Journal journal;

    @BeforeEach
    void library(@TempDir Path temporary) throws IOException {
        root = Files.createDirectory(temporary.resolve("music"));
        a = Files.writeString(root.resolve("a.ini"), "a");
        b = Files.writeString(root.resolve("b.ini"), "b");
        folder = temporary.resolve("undo");
        journal = new Journal(folder, CLOCK);
    }

    @Test
    void oneUndoAfterARestartTakesBackWritesCreationsAndDeletions() throws IOException {
        Needs.namesThatAreNotUtf8();
        Path created = FileNames.resolve(root, "caf\uDCE9.ini");
        Files.setPosixFilePermissions(b, PosixFilePermissions.fromString("rw-------"));
        FileTime time = Files.getLastModifiedTime(a);
        try (Change change = journal.begin("set", List.of(a, created, b), path -> {})) {
            change.write(root, a, bytes("1"));
            change.write(root, created, bytes("new"));
            change.write(root, b, null);
            change.write(root, a, bytes("2"));
        }
        assertThat(a).hasContent("2");
        assertThat(b).doesNotExist();

        assertThat(new Journal(folder, CLOCK).undo(path -> {}))
                .isEqualTo(new Journal.Entry(CLOCK.instant(), "set", List.of(a, created, b), false, List.of()));

        assertThat(a).hasContent("a");
        assertThat(Files.getLastModifiedTime(a)).isEqualTo(time);
        assertThat(b).hasContent("b");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(b)))
                .isEqualTo("rw-------");
        assertThat(root.toFile().list()).hasSize(2);
        assertThatThrownBy(() -> journal.undo(path -> {}))
                .isInstanceOf(Failure.class)
                .hasMessage("nothing to undo");
    }

    @Test
    void aChangeThatAltersNothingLeavesNoEntry() {
        write("a", a);
        assertThatThrownBy(() -> write("x", root.resolve("gone/x.ini")))
                .hasMessageContaining(Path.of("gone/x.ini") + ": no such");

        assertThat(journal.last()).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**.undo");
    }

    @Test
    void aChangeThatFailsHalfWayListsAndTakesBackWhatWasDone() throws IOException {
        assertThat(b.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> write("x", a, b))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("b.ini: it is read-only");

        assertThat(journal.undo(path -> {}).files()).containsExactly(a);
        assertThat(a).hasContent("a");
    }

    @Test
    void writesNothingThroughALinkThatLeavesTheRoot() throws IOException {
        Needs.symbolicLinks();
        Path outside = Files.writeString(root.resolveSibling("outside"), "mine");
        Path link = Files.createSymbolicLink(root.resolve("link.ini"), outside);

        assertThatThrownBy(() -> write("x", link)).hasMessageContaining("outside");
        assertThat(outside).hasContent("mine");
    }

    @Test
    void refusesWholeIfOneFileHasChangedSinceAndCanThenBeDiscarded() throws IOException {
        write("x", a, b);
        Files.writeString(b, "by hand");

        assertThatThrownBy(() -> journal.undo(path -> {})).hasMessageContaining("b.ini has changed since");
        assertThat(a).hasContent("x");

        journal.discard();
        assertThat(journal.list()).isEmpty();
        assertThat(b).hasContent("by hand");
    }

    @Test
    void waitsForAShelvedDisk() throws IOException {
        Path created = root.resolve("ml.ini");
        write("x", created);
        Path shelf = Files.move(root, root.resolveSibling("shelf"));
        assertThatThrownBy(() -> journal.undo(path -> {})).hasMessageContaining("offline");
        Files.createDirectory(root);
        assertThatThrownBy(() -> journal.undo(path -> {})).hasMessageContaining("offline");

        Files.move(shelf, root, StandardCopyOption.REPLACE_EXISTING);
        journal.undo(path -> {});
        assertThat(created).doesNotExist();
    }

    @Test
    void keepsTheLastHundredNewestFirst() {
        for (int number = 1; number <= 103; number++) {
            write("v" + number, a);
        }

        assertThat(journal.list())
                .extracting(Journal.Entry::description)
                .hasSize(100)
                .startsWith("v103")
                .endsWith("v4");
        journal.undo(path -> {});
        journal.undo(path -> {});
        assertThat(a).hasContent("v101");
    }

    @Test
    void refusesANewerFormat() throws IOException {
        write("x", a);
        byte[] entry = Files.readAllBytes(onlyEntry());
        entry[7] = EntryWriter.VERSION + 1;
        Files.write(onlyEntry(), entry);

        assertThatThrownBy(() -> journal.undo(path -> {}))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("newer ml");
        assertThatThrownBy(journal::discard).hasMessageContaining("newer ml");
    }

    @Test
    void aGarbledEntryNeverWritesWrongContent() throws IOException {
        write("x", a);
        Path file = onlyEntry();
        byte[] entry = Files.readAllBytes(file);
        for (int at = 0; at < entry.length; at++) {
            byte[] garbled = entry.clone();
            garbled[at] ^= 0x40;
            Files.write(file, garbled);

            assertThatThrownBy(() -> journal.undo(path -> {})).as("byte %d", at).isInstanceOf(Failure.class);
            assertThat(a).hasContent("x");
        }
    }

    @Test
    void aTruncatedEntryIsListedAsDamagedAndCanBeDiscarded() throws IOException {
        write("x", a, b);
        Files.write(onlyEntry(), Arrays.copyOf(Files.readAllBytes(onlyEntry()), (int) Files.size(onlyEntry()) - 9));

        assertThatThrownBy(() -> journal.undo(path -> {})).hasMessageContaining("damaged");
        assertThat(journal.last().orElseThrow().description()).contains("damaged");
        journal.discard();
        assertThat(journal.last()).isEmpty();
    }

    private Path onlyEntry() {
        return folder.toFile().listFiles()[0].toPath();
    }

    private void write(String content, Path... files) {
        try (Change change = journal.begin(content, List.of(files), path -> {})) {
            for (Path file : files) {
                change.write(root, file, bytes(content));
            }
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
