package musiclist.work.tagging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.rewrite.EditableTags;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.base.journal.Journal;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.ChangeRunner;
import musiclist.plugin.Plugins;
import musiclist.safety.Tripwire;
import musiclist.scan.Scanner;
import musiclist.search.Library;
import musiclist.search.query.Query;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A disk that goes away, and another program on the same files. */
class ChangedDuringTagTest extends TaggingFixture {
    @Test
    void aLaterFileThatChangedMeanwhileStopsTheFirstChange() {
        Path first = flac("A/x/1.flac", 1);
        Path second = flac("A/x/2.flac", 1);
        rescan();
        Programs.require("metaflac");
        ml.onTerminal(80, "y").whileAsking(() -> run("metaflac", "--set-tag=THEIRS=1", second));

        assertThat(attempt(1, "tag", "OURS=1").err()).contains("2.flac: another program", "nothing was changed");

        assertThat(listed(first)).isEmpty();
        assertThat(listed(second)).isEqualTo("THEIRS=1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tag X=1", "tag X=1 --skip-refused", "cover --embed front.png"})
    void nothingIsWrittenBelowAnEmptyMountPoint(String command) {
        tracks("A/x/1.flac", "A/x/2.flac");
        image("front.png", 8);
        rescan();
        ml.onTerminal(80, "y").whileAsking(this::unplug);

        assertThat(ml.run(1, (command + " --where title=x").split(" ")).err()).contains("offline");

        assertThat(ml.root()).isEmptyDirectory();
        assertThat(albums("title")).containsExactly("x");
    }

    @Test
    void aDiskThatGoesBetweenTwoFilesStopsTheChangeAndUndoWorksWhenItIsBack() throws IOException {
        List<Path> files = List.of(flac("A/x/1.flac", 1), flac("A/x/2.flac", 1));
        rescan();
        Monitor unplugging = new Tripwire("Writing", this::unplug, false);

        assertThatThrownBy(() -> tag(files, unplugging)).hasMessageContaining("went away");

        assertThat(ml.root()).isEmptyDirectory();
        Files.delete(ml.root());
        Files.move(ml.folder().resolve("away"), ml.root());
        assertThat(files).map(this::listed).containsExactly("X=1\n", "");
        ml.run("undo");
        assertThat(files).map(this::listed).containsOnly("");
    }

    private void unplug() {
        Assertions.assertDoesNotThrow(() -> Files.move(ml.root(), ml.folder().resolve("away")));
        ml.folders(".");
    }

    private void tag(List<Path> files, Monitor monitor) {
        Clock clock = Clock.systemUTC();
        Catalog catalog = new Catalog(ml.home(), clock, Monitor.SILENT::warn);
        CatalogAlbum album = new Library(catalog.read()).albums(Query.ALL).get(0);
        FileEdit edit = new FileEdit() {
            @Override
            public EditableTags apply(TaggedFile file, TargetFile target) {
                return file.tags().withMain(file.tags().main().with("X", List.of(new Tag("X", "1", false))));
            }

            @Override
            public List<Caveat> leftovers(TaggedFile file, EditableTags next) {
                return List.of();
            }
        };
        Tagger tagger = new Tagger(new AudioReader(List::of), new TagRewrite(edit), monitor);
        List<ChangeRunner.Step> steps = tagger
                .plan(files.stream()
                        .map(file ->
                                new TargetFile(album, ml.root(), file, FileNames.nameOf(file), null, List.of(), null))
                        .toList())
                .stream()
                .map(planned -> tagger.step((TagResult.Changed) planned, false, refused -> {}))
                .toList();
        Path none = ml.folder().resolve("none");
        new ChangeRunner(
                        catalog,
                        new Scanner(catalog, new Plugins(none, none, Monitor.SILENT), clock),
                        new Journal(ml.home().resolve("undo"), clock))
                .apply("tag", steps, monitor);
    }
}
