package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

class SetlistsTest extends LibraryFixture {
    @Test
    void setlistLinesTitleTheFilesAndTagsOverrideThem() {
        tracks("A/mp77-05-08.sbd.taper.4982.sbeok.flacf/mp77d1t01.flac");
        flac("A/mp77-05-08.sbd.taper.4982.sbeok.flacf/mp77d2t01.flac", 1, "TITLE=Tagged");
        ml.write("A/mp77-05-08.sbd.taper.4982.sbeok.flacf/info.txt", "Moth Parade\n\nd1t01 Lamp ->\nd2t01 Wick\n");
        scan();
        assertThat(allTracks("disc", "trackNumber", "title")).containsExactly("1|1|Lamp >", "2|1|Tagged");
        assertThat(albums("date", "options")).containsExactly("1977-05-08|{SBD:true,SHNID:4982}");
    }

    @Test
    void anEqualCountTitlesTheFilesAndAnotherDoesNot() {
        tracks("A/x/01 a.flac", "A/x/02 b.flac", "A/y/01 a.flac", "A/y/02 b.flac");
        ml.write("A/x/info.txt", "1. Lamp\n2. Wick\n");
        ml.write("A/y/info.txt", "1. Lamp\n2. Wick\n3. Soot\n");
        scan();
        assertThat(allTracks("title")).containsExactly("Lamp", "Wick", "a", "b");
    }

    @Test
    void infoFilesThatDisagreeTitleNothing() {
        tracks("A/x/01 a.flac", "A/x/02 b.flac");
        ml.write("A/x/one.txt", "1. Lamp\n2. Wick\n");
        ml.write("A/x/two.txt", "1. Soot\n2. Ash\n");
        scan();
        assertThat(allTracks("title")).containsExactly("a", "b");
    }

    @Test
    void showPrintsTheInfoFileOnRequestAndNotesCovers() {
        tracks("A/x/01 a.flac");
        ml.write("A/x/info.txt", "Taped from row F");
        ml.write("A/x/Artwork/front.jpg", "");
        scan();
        assertThat(ml.run("show").out()).contains("Artwork/front.jpg").doesNotContain("row F");
        assertThat(ml.run("show", "--info").out()).contains("Taped from row F");
    }

    @Test
    void eachDiscsFolderMayHaveItsOwnSetlist() {
        tracks("A/x/CD1/01 a.flac", "A/x/CD1/02 b.flac", "A/x/CD2/01 c.flac", "A/x/CD2/02 d.flac");
        ml.write("A/x/CD1/info.txt", "1. Lamp\n2. Wick\n");
        ml.write("A/x/CD2/info.txt", "1. Soot\n2. Ash\n");
        scan();
        assertThat(allTracks("title")).containsExactly("Lamp", "Wick", "Soot", "Ash");
    }
}
