package musiclist.folder.renaming;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.album.sidefiles.names.ListedName;
import musiclist.album.sidefiles.names.ListedNames;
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

    @Test
    void anAddressKeepsTheSlashAndTheColonOfItsDrive() {
        MovedFile list = new MovedFile("D:/Show/all.m3u", "D:/Show/all.m3u", null);
        MovedFile track = new MovedFile("D:/Show/01.flac", "D:/Show/01 Tide.flac", null);
        String line = "file:///D:/Show/01.flac";
        ListedName listed = ListedNames.in("all.m3u", line).get(0);

        assertThat(listed.replacedIn(line, list.respell(listed.name(), track, false)))
                .isEqualTo("file:///D:/Show/01%20Tide.flac");
    }
}
