package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;

/** An empty folder as the target of import and move. */
class NewDiskTest extends ShelfFixture {
    @Test
    void aFormattedDiskBecomesARootAndUndoForgetsIt() throws IOException {
        disk("music", "Glass Ferry [NL]/1979, Low Tide", "Night Trams/1981, Depot");
        scan();
        ml.run("verify");
        Files.createDirectories(at("new/music/lost+found"));
        Map<String, String> before = tree(ml.root());
        String[] move = {"move", "--where", "ferry", "--to", "new/music", "--json", "--dry-run"};

        assertThat(ml.run(move).err()).contains("becomes the root of a new disk, \"music-2\"");
        assertThat(roots()).containsExactly("music|true|2");
        move[move.length - 1] = "--yes";
        assertThat(Json.rows(ml.run(move).json(), "path", "written"))
                .containsExactly(at("new/music/Glass Ferry [NL]/1979, Low Tide") + "|true");

        assertThat(roots()).containsExactly("music|true|1", "music-2|true|1");
        assertThat(keys("verified:ok")).hasSize(2);
        ml.run("undo");
        assertThat(roots()).containsExactly("music|true|2");
        assertThat(tree(ml.root())).isEqualTo(before);
        assertThat(tree(at("new/music"))).containsOnlyKeys("", "lost+found");
    }

    @Test
    void aFirstImportStartsTheCatalog() throws IOException {
        disk("Downloads", "Glass Ferry - 1977-05-08 - Old Mill", "Night Trams - 1981-11-26 - Depot Hall");
        Files.createDirectories(at("Shows"));

        assertThat(Json.rows(ml.json("import", "Downloads", "--to", "Shows", "--yes"), "status", "written"))
                .containsExactly("imported|true", "imported|true");

        assertThat(albums("disk", "filedUnder")).containsExactly("Shows|Glass Ferry", "Shows|Night Trams");
        assertThat(keys("verified:ok")).hasSize(2);
    }

    @Test
    void theMountPointOfAnOfflineDiskIsNoNewDisk() throws IOException {
        disk("music", "A/a");
        disk("media/stick/Shows", "B/b");
        scan();
        ml.run("scan", "media/stick/Shows");
        move("media/stick", "away");
        Files.createDirectories(at("media/stick"));

        assertThat(ml.run(1, "move", "--where", "artist=A", "--to", "media/stick", "--yes")
                        .err())
                .contains("there is no root");

        assertThat(at("media/stick")).isEmptyDirectory();
    }
}
