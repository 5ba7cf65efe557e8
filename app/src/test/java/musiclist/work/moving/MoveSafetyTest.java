package musiclist.work.moving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import musiclist.base.journal.Journal;
import musiclist.base.journal.Moves;
import musiclist.catalog.store.RecordEncoder;
import musiclist.testing.FileMd5;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;

class MoveSafetyTest extends MoveFixture {
    @Test
    void anArchiveTakesItsOwnSideFilesAlong() throws IOException {
        ml.write("Sea Wall/1980-01-02 Pier.zip", "one");
        String sum = FileMd5.of(ml.path("Sea Wall/1980-01-02 Pier.zip"));
        ml.write("Sea Wall/1980-01-02 Pier.zip.md5", sum + "  1980-01-02 Pier.zip\n");
        ml.write("Sea Wall/1980-01-02 Pier.txt", "Taped by Ada");
        ml.write("Sea Wall/all.sha", "a".repeat(40) + "  1980-01-02 Pier.zip\n");
        scanBoth();
        Map<String, String> before = tree(ml.root());

        move(0, "--tidy");
        assertThat(ml.path("Sea Wall/all.sha")).content().endsWith("  1980-01-02, Pier.zip\n");
        assertThat(move(0, "--to", "Shelf").err()).contains("all.sha names files that move");

        assertThat(tree(ml.root())).containsOnlyKeys("Sea Wall/all.sha");
        assertThat(shelf().resolve("Sea Wall/1980-01-02, Pier.txt")).exists();
        assertThat(shelf().resolve("Sea Wall/1980-01-02, Pier.zip.md5")).hasContent(sum + "  1980-01-02, Pier.zip\n");
        assertThat(ml.run("undo").out()).contains("move --to Shelf (1980-01-02, Pier.zip)");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @Test
    void anAlbumWithAReadOnlyListIsNamedAndTheOthersAreRenamed() throws IOException {
        Path track = flac("Band/1970, Locked/a.flac", 1, "TITLE=Tide");
        ml.write("Band/1970, Locked/a.md5", FileMd5.of(track) + "  a.flac\n");
        assertThat(ml.path("Band/1970, Locked/a.md5").toFile().setReadOnly()).isTrue();
        flac("Band/1971, Open/a.flac", 2, "TITLE=Ebb");
        scan();

        assertThat(rename(1).err()).contains("a.md5 is read-only");

        assertThat(tree(ml.root())).containsKeys("Band/1970, Locked/a.flac", "Band/1971, Open/01 Ebb.flac");
    }

    @Test
    void looseTracksMayChangeTheirOrder() throws IOException {
        flac("Band/a.flac", 1, "TITLE=Tide");
        flac("Band/b.flac", 2, "TITLE=Ebb");
        tracks("Band/1971, Open/01 Ebb.flac");
        scan();

        rename(0);

        assertThat(tree(ml.root())).containsOnlyKeys("Band/Tide.flac", "Band/Ebb.flac", "Band/1971, Open/01 Ebb.flac");
    }

    @Test
    void aLinkWithinTheAlbumMovesWithIt() throws IOException {
        Needs.symbolicLinks();
        tracks(SHOW + "/01 A.flac");
        ml.write(SHOW + "/notes.txt", "Taped by Ada");
        Files.createSymbolicLink(ml.path(SHOW + "/info.txt"), Path.of("notes.txt"));
        scanBoth();

        move(0, "--to", "Shelf");

        assertThat(shelf().resolve(SHOW + "/info.txt")).isSymbolicLink().hasContent("Taped by Ada");
    }

    @Test
    void asksForUndoAfterAMoveThatWasCutShort() throws IOException {
        flac(SHOW + "/a.flac", 1, "TITLE=Tide");
        scan();
        try (Moves moves =
                new Journal(ml.home().resolve("undo"), Clock.systemUTC()).beginMoves("move --name x", path -> {})) {
            moves.beginGroup(ml.root(), new RecordEncoder().number(0).number(0).toBytes());
            moves.rename(ml.path(SHOW + "/a.flac"), ml.path(SHOW + "/a (moving).flac"));
            scan();

            assertThat(rename(1).err()).contains("interrupted: move --name x", "Run \"undo\"");
        }
        ml.run("undo");
        rename(0);
        assertThat(filesOf(SHOW)).containsExactly("01 Tide.flac");
    }

    @Test
    void looseTracksGoToAnotherDiskAndBack() throws IOException {
        tracks("J/a.flac", "Band/1971, Open/01 Ebb.flac");
        scanBoth();
        move(0, "--to", "Shelf");

        ml.run("move", "--to", "music", "--where", "NOT trams", "--yes");

        assertThat(tree(ml.root())).containsKeys("J/a.flac", "Band/1971, Open/01 Ebb.flac");
    }
}
