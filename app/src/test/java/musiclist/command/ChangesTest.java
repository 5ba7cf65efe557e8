package musiclist.command;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesTest extends Shelf {
    private static final String INI = LEEDS + "/album.ini";

    @Test
    void setTouchesOnlyItsLinesAndTheCatalogFollows() {
        ml.write(INI, "; mine\r\nalbum.title = \"Old\"\r\nalbum.notes[] = \"First\"\r\n");
        ml.run("set", "album.title=New", "album.notes[]=Second; last", "--where", "leeds");
        assertThat(ml.read(INI))
                .isEqualTo(
                        "; mine\r\nalbum.title = \"New\"\r\nalbum.notes[] = \"First\"\r\nalbum.notes[] = \"Second; last\"\r\n");
        assertThat(albums("title", "notes")).contains("New|[First,Second; last]");
        assertThat(Json.row(scan(), "changed", "filesRead")).isEqualTo("0|0");
    }

    @Test
    void oneUndoTakesBackAllThreeKindsOfFile() {
        ml.run("set", "album.date=2001", "artist.name=Moths", "list.title=Mine", "--where", "leeds");
        assertThat(albums("artist", "date")).startsWith("Moths|2001", "Moths|198x");
        assertThat(ml.run("export", "text").out()).startsWith("Mine");
        assertThat(ml.json("undo", "--list").get(0).get("files")).hasSize(3);
        assertThat(ml.run("undo", "--list").out()).contains("3 files");
        ml.run("undo");
        assertThat(ml.path(INI)).doesNotExist();
        assertThat(albums("artist", "date")).startsWith("Moth Parade|1977-05-08", "Moth Parade|198x");
        assertThat(ml.run("export", "text").out()).startsWith("Music List");
        assertThat(ml.run(1, "undo").err()).contains("nothing to undo");
    }

    @Test
    void undoRefusesAFileThatChangedSince() {
        ml.run("set", "album.title=New", "--where", "leeds");
        ml.write(INI, "; by hand");
        assertThat(ml.run(1, "undo").err()).contains("album.ini", "changed");
        assertThat(ml.read(INI)).isEqualTo("; by hand");
    }

    @Test
    void unsetBringsBackTheLayerBelowAndExplainsAnOptionInTheName() {
        ml.script("find leeds", "set album.title=New", "unset album.title");
        assertThat(titles("--option AUD")).containsExactly("Leeds");
        assertThat(ml.run("unset", "album.option[nft]", "--where", "dusk").err())
                .contains("set album.option[NFT]=no");
    }

    @Test
    void theTargetIsWhereElseTheSelectionElseTheCurrentFolder() {
        assertThat(ml.run(2, "set", "album.date=2000").err()).contains("--where");
        ml.cd(ml.path(LEEDS))
                .script("set album.date=2001", "find dusk", "set album.date=2002", "set album.date=2003 --where tape");
        assertThat(albums("date")).containsExactly("2001", "2002", "1969", "2003");
    }

    @Test
    void anEmptySelectionDoesNotFallBackToTheCurrentFolder() {
        ml.cd(ml.path(LEEDS)).script("find nothing", "set album.date=2001");
        assertThat(ml.path(INI)).doesNotExist();
    }

    @Test
    void severalAlbumsAreShownAndAskedAboutOnATerminal() {
        FakeTty tty = ml.onTerminal(80, "n", "y");
        assertThat(ml.run("set", "album.option[OFF]=1", "--where", "moth").out())
                .contains("Leeds", "Dusk");
        assertThat(titles("--option OFF")).isEmpty();
        ml.run("set", "album.option[OFF]=1", "--where", "moth");
        ml.run("set", "album.option[OFF]=1", "--where", "zoe", "--yes");
        ml.run("set", "album.option[OFF]=0", "--where", "tape");
        assertThat(titles("--option OFF")).containsExactly("Leeds", "Dusk", "Été");
        assertThat(tty.questions()).hasSize(2);
    }

    @Test
    void aDryRunShowsTheLinesAndWritesNothing() {
        ml.write(INI, "album.title = \"Old\"\n");
        assertThat(ml.run("set", "album.title=New", "--where", "leeds", "--dry-run")
                        .out())
                .contains("- album.title = \"Old\"", "+ album.title = \"New\"");
        assertThat(ml.read(INI)).contains("Old");
        assertThat(ml.json("undo", "--list")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"album.titel=x", "album.seconds=long", "album.duration=x", "album.notes=x", "album.title"})
    void oneWrongAssignmentChangesNothing(String assignment) {
        ml.run(2, "set", "album.date=2001", assignment, "--where", "leeds");
        assertThat(ml.path(INI)).doesNotExist();
    }

    @Test
    void anEmptyWhereIsNotEverything() {
        assertThat(ml.run(2, "set", "album.date=2001", "--where", " ").err()).contains("needs a query");
    }

    @Test
    void editCanBeUndoneAndAFailedOrIdleEditorChangesNothing() {
        Needs.shell();
        ml.env("EDITOR", "true").run("edit", "--where", "leeds");
        ml.env("EDITOR", "false").run(1, "edit", "--where", "leeds");
        assertThat(ml.path(INI)).doesNotExist();
        ml.env("EDITOR", "echo artist.country=BE >>").run("edit", "artist", "--where", "leeds");
        assertThat(titles("country=BE")).containsExactly("Leeds", "Dusk");
        ml.run("undo");
        assertThat(titles("country=BE")).isEmpty();
    }
}
