package musiclist.work.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import musiclist.testing.AudioFiles;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

class SectorErrorsTest extends LibraryFixture {
    private List<String> findings() {
        scan();
        return Json.rows(ml.json("check", "--kind", "sectors"), "problem");
    }

    @Test
    void flagsWhatShntoolFlags() {
        Path off = flac("Tern/Pier/01.flac", 1.001);
        Path whole = flac("Tern/Pier/02.flac", 1);

        assertThat(Programs.run(ml.folder(), "shntool", "len", off)).contains(" -b");
        assertThat(Programs.run(ml.folder(), "shntool", "len", whole)).doesNotContain(" -b");
        assertThat(findings()).containsExactly("sector boundary error in 01.flac");
        assertThat(ml.run("show", "pier").out()).contains("sector boundary error in 01.flac");
    }

    @Test
    void saysWhenOnlyTheEndOfADiscIsOff() {
        flac("Tern/Pier/CD1/01.flac", 1.001);
        flac("Tern/Pier/CD2/01.flac", 1);

        assertThat(findings()).containsExactly("sector boundary error only at the end of a disc, in CD1/01.flac");
    }

    @Test
    void otherFormatsHaveNoSectors() {
        AudioFiles.mp3(ml.path("Tern/Pier/01.mp3"), 1);
        Programs.run(
                ml.folder(),
                "ffmpeg",
                "-i",
                flac("Tern/Pier/02.flac", 1),
                "-ar",
                "48000",
                ml.path("Tern/Pier/03.flac"));

        assertThat(findings()).isEmpty();
    }
}
