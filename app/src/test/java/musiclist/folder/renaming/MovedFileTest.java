package musiclist.folder.renaming;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MovedFileTest {
    @Test
    void aListOnAShareLeadsToNoOtherServer() {
        MovedFile list = new MovedFile("//nas/music/Show/all.m3u", "//nas/music/Show/all.m3u", null);

        assertThat(list.resolve("CD1\\01.flac")).isEqualTo("//nas/music/Show/CD1/01.flac");
        assertThat(list.resolve("\\\\nas\\music\\01.flac")).isEqualTo("//nas/music/01.flac");
        assertThat(list.resolve("\\\\other\\music\\01.flac")).isEqualTo("/other/music/01.flac");
    }

    @Test
    void aListThatGoesToAnotherDriveNamesWhatStaysByItsWholePath() {
        MovedFile list = new MovedFile("D:/Show/all.m3u", "E:/Show/all.m3u", null);
        MovedFile stays = new MovedFile("D:/Encore/01.flac", "D:/Encore/01.flac", null);

        assertThat(list.resolve("..\\Encore\\01.flac")).isEqualTo(stays.from());
        assertThat(list.respell("..\\Encore\\01.flac", stays, false)).isEqualTo("D:\\Encore\\01.flac");
    }
}
