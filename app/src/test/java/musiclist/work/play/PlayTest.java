package musiclist.work.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import musiclist.base.text.FileNames;
import musiclist.testing.AudioFiles;
import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlayTest extends LibraryFixture {
    private static final String RECORDS = "for word; do echo \"$word\"; done >> \"$HOME/words\"";

    @BeforeEach
    void twoAlbumsAndAPlayer() throws IOException {
        flac("Band/1970, One/10 Last.flac", 3);
        flac("Band/1970, One/9 Lantern.flac", 2);
        flac("Band/1971, Two/1 Lantern.flac", 4);
        scan();
        program("bin/player", RECORDS);
        program("bin/xdg-open", RECORDS);
        program("bin/open", RECORDS);
        ml.env("PATH", ml.folder().resolve("bin").toString()).env("ML_PLAYER", "player");
    }

    @Test
    void playsWhatTheQueryTheRowsTheSelectionOrTheFolderName() throws IOException {
        assertThat(played("play --where title=one")).containsExactly("9 Lantern.flac", "10 Last.flac");
        assertThat(played("play band --where two")).containsExactly("1 Lantern.flac");
        assertThat(played("play --tracks track:lantern")).containsExactly("9 Lantern.flac", "1 Lantern.flac");
        assertThat(played("find", "play 2 1")).containsExactly("1 Lantern.flac", "9 Lantern.flac", "10 Last.flac");
        assertThat(played("find", "play 1971")).containsExactly("1 Lantern.flac");
        assertThat(played("find --tracks", "use 2-3", "play")).containsExactly("10 Last.flac", "1 Lantern.flac");
        assertThat(ml.run(2, "play").err()).contains("say which album");
        ml.cd(ml.path("Band/1971, Two"));
        assertThat(played("play")).containsExactly("1 Lantern.flac");
        assertThat(ml.home().resolve("playlists").toFile().list()).hasSize(5);
    }

    @Test
    void oddNamesLeadBackToTheirFiles() throws IOException {
        Needs.namesThatAreNotUtf8();
        List<String> names = List.of("#1.flac", "-2 $(x).flac", "a\nb.flac", "caf\uDCE9.flac", "Søndag.flac");
        List<Path> files = names.stream()
                .map(name -> FileNames.resolve(ml.path("Odd/Names"), name))
                .toList();
        files.forEach(file -> AudioFiles.flac(file, 1));
        scan();

        assertThat(entries(ml.run("play", "names", "--dry-run").lines()).stream()
                        .map(line -> line.startsWith("file:") ? Path.of(URI.create(line)) : Path.of(line)))
                .containsExactlyInAnyOrderElementsOf(files);
        assertThat(ml.folder().resolve("words")).doesNotExist();
    }

    @Test
    void anImageIsListedOnce() throws IOException {
        flac("Trams/Image/all.flac", 10);
        ml.write(
                "Trams/Image/all.cue",
                "FILE \"all.flac\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:05:00\n");
        scan();

        assertThat(played("play trams")).containsExactly("all.flac");
        assertThat(played("find trams --tracks", "play")).containsExactly("all.flac");
        assertThat(ml.script("find trams --tracks", "play").err()).isEmpty();
        assertThat(ml.script("find trams --tracks", "play 2").err()).contains("played whole");
    }

    @Test
    void thePlayerMayHaveSpacesAndArgumentsAndNoShellReadsThem() throws IOException {
        Path player = program("My Apps/my player", RECORDS);
        for (String named : List.of(player.toString(), "\"" + player + "\"", "~/My\\ Apps/my\\ player")) {
            ml.env("ML_PLAYER", named + " --title='a b' $HOME;x &").run("play", "two");
            assertThat(words()).hasSize(3).startsWith("--title=a b", "$HOME;x");
        }
        ml.env("ML_PLAYER", "").run("play", "two");
        assertThat(words())
                .singleElement()
                .asString()
                .startsWith(ml.home().toString())
                .endsWith(".m3u8");
    }

    @Test
    void aPlayerThatCannotStartOrFailsIsAnError() throws IOException {
        assertThat(ml.env("ML_PLAYER", "absent -x").run(1, "play", "two").err())
                .contains("\"absent -x\" was not found");
        ml.env("ML_PLAYER", ml.write("../plain", "text").toString());
        assertThat(ml.run(1, "play", "two").err()).contains("not executable");
        ml.env("ML_PLAYER", program("failing", "echo no sound card >&2; exit 3").toString());
        assertThat(ml.run(1, "play", "two").err()).contains("ended with status 3: no sound card");
        assertThat(ml.run(1, "play", "two", "--wait").err()).contains("ended with status 3");
        assertThat(ml.env("ML_PLAYER", "").env("PATH", "").run(1, "play", "two").err())
                .contains("Set ML_PLAYER");
    }

    @Test
    void aShelvedAlbumNamesItsDiskUnlessACopyIsOnline() throws IOException {
        Path copy = ml.folder().resolve("spare/Band/1971, Two/1 Lantern.flac");
        Files.createDirectories(copy.getParent());
        Files.copy(ml.path("Band/1971, Two/1 Lantern.flac"), copy);
        flac("../spare/Trams/Other/1.flac", 7);
        flac("../spare/Trams/Third/1.flac", 8);
        ml.run("scan", "spare");
        Files.move(ml.root(), ml.folder().resolve("away"));

        assertThat(ml.run(1, "play", "title=one").err()).contains("the disk \"music\" is offline");
        assertThat(ml.run(1, "open", "title=one").err()).contains("the disk \"music\" is offline");
        assertThat(ml.folder().resolve("words")).doesNotExist();
        assertThat(entries(ml.run("play", "two", "--dry-run").lines())).containsExactly(copy.toString());
        assertThat(ml.script("find two root:music --tracks", "play").err()).contains("the copy on \"spare\" is used");
        assertThat(Json.rows(ml.run(1, "play", "root:music", "--json").json(), "status"))
                .containsExactly("offline", "ok");
    }

    @Test
    void albumsWithoutAudioAndLostFilesAreNamedAndTheRestPlays() throws IOException {
        ml.folders("Band/1972, Tape [AUD]");
        scan();
        Files.delete(ml.path("Band/1970, One/10 Last.flac"));

        assertThat(ml.run(1, "play", "band").err())
                .contains("1972, Tape [AUD]: no audio files", "10 Last.flac is no longer at");
        assertThat(entries(Files.readAllLines(Path.of(words().get(0))))).hasSize(2);
    }

    @Test
    void openShowsFewFoldersAtOnceAndAsksAboutMany() throws IOException {
        ml.run("open", "two");
        assertThat(words()).containsExactly(ml.path("Band/1971, Two").toString());
        tracks("Band/Three/1.flac", "Band/Four/1.flac");
        scan();
        ml.script("find --artists", "open 1");
        assertThat(words()).containsExactly(ml.path("Band").toString());

        assertThat(ml.run(1, "open", "band").err()).contains("To open 4 folders, add --yes");
        FakeTty tty = ml.onTerminal(200, "n", "y");
        ml.run("open", "band");
        assertThat(ml.folder().resolve("words")).doesNotExist();
        ml.run("open", "band");
        assertThat(words()).hasSize(4);
        assertThat(tty.questions()).hasSize(2);
    }

    private Path program(String name, String script) throws IOException {
        Needs.shell();
        return Files.setPosixFilePermissions(
                        ml.write("../" + name, "#!/bin/sh\n" + script + "\n"),
                        PosixFilePermissions.fromString("rwx------"))
                .normalize();
    }

    /** Returns and forgets the arguments that the fake programs got. */
    private List<String> words() throws IOException {
        Path file = ml.folder().resolve("words");
        List<String> words = Files.readAllLines(file);
        Files.delete(file);
        return words;
    }

    private List<String> played(String... lines) throws IOException {
        ml.script(lines);
        return entries(Files.readAllLines(Path.of(words().get(0)))).stream()
                .map(FileNames::lastName)
                .toList();
    }

    private static List<String> entries(List<String> playlist) {
        assertThat(playlist).first().isEqualTo("#EXTM3U");
        return playlist.stream().filter(line -> !line.startsWith("#")).toList();
    }
}
