package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKind;
import musiclist.base.journal.Journal;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.folder.ChangeRunner;
import musiclist.plugin.Plugins;
import musiclist.scan.Scanner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.search.query.Query;
import musiclist.testing.Needs;
import musiclist.testing.Slashes;
import musiclist.work.ini.IniEdit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes of ini files on a disk that goes away and leaves an empty mount point, or that another ml changes first. */
class UnpluggedChangeTest extends ShelfFixture {
    private Catalog catalog;
    private ChangeRunner changes;

    @BeforeEach
    void scanTwoAlbums() {
        disk("music", "A/a", "A/b");
        scan();
        Clock clock = Clock.systemUTC();
        catalog = new Catalog(ml.home(), clock, Monitor.SILENT::warn);
        Scanner scanner = new Scanner(catalog, new Plugins(at("none"), at("none"), Monitor.SILENT), clock);
        changes = new ChangeRunner(catalog, scanner, new Journal(ml.home().resolve("undo"), clock));
    }

    @ParameterizedTest
    @ValueSource(strings = {"set list.title=x --where a", "unset list.title --where a", "edit list --where a", "undo"})
    void aDiskThatIsAwayIsRefused(String line) {
        ml.env("EDITOR", "echo list.title=x >").run("set", "list.title=Mine", "--where", "a");
        unplug();

        assertThat(ml.script(1, line).err()).contains("offline", "nothing was changed");
        assertThat(ml.root()).isEmptyDirectory();
        assertThat(ml.json("undo", "--list")).hasSize(1);
    }

    @Test
    void aDiskThatGoesWhileTheEditorIsOpenGetsNoFile() {
        Needs.shell();
        ml.env("EDITOR", "mv ~/music ~/away && mkdir ~/music && echo list.title=x >");

        assertThat(ml.run(1, "edit", "list", "--where", "a").err()).contains("offline", "What you wrote is kept");
        assertThat(ml.root()).isEmptyDirectory();
    }

    @Test
    void aDiskThatGoesMidwayStopsTheChangeAndUndoWorksWhenItIsBack() throws IOException {
        Map<String, String> before = contents(ml.root());
        List<IniEdit> edits = plan("album.title=x", "list.title=x");
        edits.sort(Comparator.comparing(edit -> edit.file().kind() == IniKind.LIST));
        edits.remove(0);

        assertThatThrownBy(() -> IniEdit.apply("set", edits, changes, new Tripwire("Writing", this::unplug, false)))
                .hasMessageContaining("went away");
        assertThat(ml.root()).isEmptyDirectory();
        assertThat(keys()).containsExactly("a", "b");
        Files.delete(ml.root());
        move("away", "music");
        ml.run("undo");
        assertThat(contents(ml.root())).isEqualTo(before);
    }

    @Test
    void aChangeThatFailsHalfWayNamesItsFilesAndOneUndoTakesItBack() throws IOException {
        Map<String, String> before = contents(ml.root());
        Monitor monitor = new Tripwire("Writing", () -> move("music/A/b", "b"), false);
        List<String> notes = new ArrayList<>();

        assertThatThrownBy(() -> IniEdit.apply("set", plan("album.option[NFT]=yes"), changes, noting(monitor, notes)))
                .hasMessageContaining(Path.of("A/b/album.ini").toString());
        assertThat(Slashes.forward(String.join("\n", notes))).contains("Changed 1 of 2", "A/a/album.ini");
        assertThat(keys("--option", "NFT")).containsExactly("a");
        move("b", "music/A/b");
        ml.run("undo");
        assertThat(contents(ml.root())).isEqualTo(before);
        assertThat(keys("--option", "NFT")).isEmpty();
    }

    @Test
    void aDiskThatAnotherMlHasForgottenIsRefused() {
        List<IniEdit> edits = plan("album.title=x");
        ml.run("forget", "music");

        assertThatThrownBy(() -> IniEdit.apply("set", edits, changes, Tripwire.idle()))
                .hasMessageContaining("forgotten");
        assertThat(ml.path("A/a/album.ini")).doesNotExist();
    }

    @Test
    void undoDoesNotTakeBackAChangeThatAnotherMlMadeWhileItWaited() {
        ml.run("set", "album.title=Mine", "--where", "a");
        Journal.Entry seen = changes.history().get(0);
        ml.run("set", "album.title=Theirs", "--where", "a");

        assertThatThrownBy(() -> changes.undo(seen, Tripwire.idle())).hasMessageContaining("another ml");
        assertThat(ml.read("A/a/album.ini")).contains("Theirs");
    }

    private List<IniEdit> plan(String... settings) {
        Library library = new Library(catalog.read());
        Scope scope = new Scope(
                library.albums(Query.ALL),
                List.of(),
                List.copyOf(library.catalog().disks()));
        return new ArrayList<>(
                IniEdit.plan(Stream.of(settings).map(IniChange::set).toList(), scope, library));
    }

    private void unplug() {
        move("music", "away");
        ml.folders(".");
    }

    private static Monitor noting(Monitor monitor, List<String> notes) {
        return new Monitor() {
            @Override
            public void note(String text) {
                notes.add(text);
            }

            @Override
            public void warn(String text) {
                notes.add(text);
            }

            @Override
            public void progress(String activity, long done, long total) {
                monitor.progress(activity, done, total);
            }

            @Override
            public boolean cancelled() {
                return false;
            }
        };
    }
}
