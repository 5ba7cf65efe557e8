package musiclist.work.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;

/** What becomes of all that a file has beside its content. */
class ReplacedFileTest extends TaggingFixture {
    @Test
    void extendedAttributesOutliveAChangeAndItsUndo() throws IOException {
        Path file = flac("A/x/1.flac", 1);
        assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"), "the disk has no extended attributes");
        byte[] value = "five stars".getBytes(UTF_8);
        Files.setAttribute(file, "user:rating", value);
        rescan();
        change("tag", "X=1");
        assertThat(Files.getAttribute(file, "user:rating")).isEqualTo(value);
        ml.run("undo");
        assertThat(Files.getAttribute(file, "user:rating")).isEqualTo(value);
    }

    @Test
    void otherHardLinksAreWarnedOfBeforehand() throws IOException {
        Path file = flac("A/x/1.flac", 1);
        Needs.unix("the count of hard links");
        Path seed = Files.createLink(ml.folder().resolve("seed.flac"), file);
        rescan();
        assertThat(attempt(0, "tag", "X=1", "--dry-run").err()).contains("other hard links of 1 file");
        change("tag", "X=1");
        assertThat(listed(seed)).isEmpty();
        assertThat(change("tag", "X=2").err()).isEmpty();
    }

    @Test
    void aReadOnlyFolderKeepsEvenTheSuperuserOff() throws IOException {
        Needs.permissions();
        Path file = flac("A/x/1.flac", 1);
        rescan();
        Files.setPosixFilePermissions(ml.path("A/x"), PosixFilePermissions.fromString("r-xr-xr-x"));
        assertThat(attempt(1, "tag", "X=1", "--yes").err()).contains("its folder is read-only");
        assertThat(listed(file)).isEmpty();
    }
}
