package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;

/** A file's last known values apply while it cannot be read. */
class OutOfReachTest extends ShelfFixture {
    private static final String RULES = "list.title = Swaps\nlist.exclude[] = Private\n";

    @Test
    void aListOnAShelvedDiskStillRulesTheRootsThatItNames() {
        disk("red", "A/a", "Private/diary");
        ml.write("ml.ini", RULES + "list.root[] = ../red");
        scan();
        move("music", "shelf");
        assertThat(ml.run("scan").err()).contains("out of reach");
        ml.run("scan", "red");
        assertThat(ml.run("export", "text").out()).startsWith("Swaps").doesNotContain("diary");
        ml.run("scan", "--rebuild");
        assertThat(keys()).containsExactly("a", "diary");
    }

    @Test
    void anUnreadableListKeepsItsRulesAndADeletedOneDoesNot() throws IOException {
        disk("music", "A/a", "Private/diary");
        ml.write("ml.ini", RULES);
        scan();
        leadNowhere("ml.ini");
        scan();
        assertThat(ml.run("export", "text").out()).startsWith("Swaps").doesNotContain("diary");
        Files.delete(ml.path("ml.ini"));
        scan();
        assertThat(keys()).containsExactly("a", "diary");
    }

    @Test
    void aDiscFolderKeepsTheTracksOfItsCueSheet() throws IOException {
        flac("A/a/CD1/one.flac", 1);
        flac("A/a/CD2/image.flac", 4);
        ml.write("A/a/CD2/image.cue", """
    FILE "image.flac" WAVE
    TRACK 01 AUDIO
    TITLE "Ebb"
    INDEX 01 00:00:00
    TRACK 02 AUDIO
    TITLE "Flood"
    INDEX 01 00:02:00
    """);
        expectTitlesWithout("A/a/CD2", List.of("one", "Ebb", "Flood"));
    }

    @Test
    void aFolderOfNotesKeepsTheTitlesOfItsSetlist() throws IOException {
        tracks("A/a/d1t01.flac", "A/a/d1t02.flac");
        ml.write("A/a/notes/info.txt", "d1t01 Ebb\nd1t02 Flood\n");
        expectTitlesWithout("A/a/notes", List.of("Ebb", "Flood"));
    }

    private void expectTitlesWithout(String folder, List<String> titles) throws IOException {
        scan();
        assertThat(allTracks("title")).isEqualTo(titles);
        leadNowhere(folder);
        assertThat(ml.run("scan").err()).contains("cannot be listed");
        assertThat(allTracks("title")).isEqualTo(titles);
    }

    private void leadNowhere(String name) throws IOException {
        Needs.symbolicLinks();
        move("music/" + name, "bin");
        Files.createSymbolicLink(ml.path(name), at("nowhere"));
    }
}
