package musiclist.work.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.folder.ChangeRunner;
import musiclist.search.Library;
import musiclist.search.query.Query;
import musiclist.testing.Ml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens to a run when its disk goes away, or another process changes files. */
class ChangedDuringVerifyTest extends VerifyFixture {
    private interface Action {
        void run() throws IOException;
    }

    /** The files of B fill the first round, so that C is planned only after A was printed. */
    @BeforeEach
    void verifyThreeAlbums() {
        tracks("Tern/A/1.flac", "Tern/C/1.flac");
        for (int number = 0; number < 600; number++) {
            flac("Tern/B/" + number + ".flac", 0.01);
        }
        scan();
        ml.run("verify");
    }

    private Ml.Result verifyWhile(Action atFirstOutput) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() == 0) {
                    assertThatCode(atFirstOutput::run).doesNotThrowAnyException();
                }
                super.write(bytes, offset, length);
            }
        };
        return ml.start(InputStream.nullInputStream(), screen, "verify", "--jobs", "1");
    }

    private void unmount() throws IOException {
        Files.move(ml.root(), ml.folder().resolve("away"));
        Files.createDirectory(ml.root());
    }

    @Test
    void aDiskThatGoesAwayStopsVerifyAndKeepsItsResults() {
        Ml.Result result = verifyWhile(this::unmount);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("the disk \"music\" went away");
        assertThat(result.out()).doesNotContain("missing", "unchecked");
        assertThat(titles("verified:ok")).containsExactly("A", "B", "C");
    }

    @Test
    void oneFileThatGoesAwayStopsNothing() {
        Ml.Result result = verifyWhile(() -> Files.delete(ml.path("Tern/C/1.flac")));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("602 files: 601 ok, 1 missing.");
    }

    @Test
    void anAlbumThatAScanFindsMovedMeanwhileIsVerifiedInItsNewPlace() {
        Ml.Result result = verifyWhile(() -> {
            Files.move(ml.path("Tern/C"), ml.path("Tern/D"));
            new Ml(ml.folder()).run("scan");
        });

        assertThat(result.status()).isZero();
        assertThat(titles("verified:ok")).containsExactly("A", "B", "D");
    }

    @Test
    void aResultDoesNotOutliveATaggingBesideTheRun() {
        Ml.Result result = verifyWhile(() -> {
            flac("Tern/A/1.flac", 1, "TITLE=Tide");
            new Ml(ml.folder()).run("scan");
        });

        assertThat(result.status()).isZero();
        assertThat(titles("verified:never")).containsExactly("A");
    }

    @Test
    void noChecksumFileIsWrittenForADiskOrAFileThatIsNoLongerAsItWasRead() throws IOException {
        Library library = new Library(new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).read());
        List<AlbumReport> reports = new ArrayList<>();
        new Verifier(new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn), List::of, Clock.systemUTC())
                .run(
                        library,
                        library.albums(Query.ALL).subList(0, 1),
                        new VerifyRequest(true, ChecksumKind.MD5, null, 1),
                        Monitor.SILENT,
                        reports::add);
        ChangeRunner.Step step = new NewChecksumFile(reports.get(0), ChecksumKind.MD5, library).step();

        flac("Tern/A/1.flac", 1, "TITLE=Tide");
        assertThatThrownBy(() -> step.action().accept(null)).hasMessageContaining("has changed since it was read");
        unmount();
        assertThatThrownBy(() -> step.action().accept(null)).hasMessageContaining("went away");
        assertThat(ml.root()).isEmptyDirectory();
    }
}
