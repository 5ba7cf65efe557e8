package musiclist.work.check;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

class AdviceTest extends LibraryFixture {
    @Test
    void nothingIsToBeRemovedFromAnAlbumWithAudioThatMlCannotRead() {
        ml.write("Band/One/1.ofr", "a format without a reader");
        ml.write("Band/One/01.flac", "fLaC and no more");
        ml.write("Band/One/rip.cue", "FILE \"image.bin\" BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n");
        scan();

        assertThat(ml.run(1, "check", "--json").json().findValuesAsText("mend"))
                .hasSizeGreaterThanOrEqualTo(3)
                .anyMatch(mend -> mend.startsWith("keep the file"))
                .noneMatch(mend -> mend.contains("remove") || mend.contains("delete"));
    }

    @Test
    void aSheetForAFileOfAnUnknownKindIsKept() {
        tracks("Band/One/1.flac");
        ml.write("Band/One/image.xyz", "a format without a reader");
        ml.write("Band/One/rip.cue", "FILE \"image.xyz\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n");
        scan();

        assertThat(ml.run(1, "check", "--json").json().findValuesAsText("mend"))
                .anyMatch(mend -> mend.contains("does not know its format"))
                .noneMatch(mend -> mend.contains("remove") || mend.contains("delete"));
    }
}
