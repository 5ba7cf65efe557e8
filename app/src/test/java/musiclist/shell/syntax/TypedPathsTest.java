package musiclist.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedPathsTest {
    @TempDir
    Path folder;

    private TypedPaths paths() {
        return new TypedPaths(folder, folder.resolve("me"));
    }

    @Test
    void resolvesAgainstTheCurrentFolderAndHome() {
        assertThat(paths().resolve("./a/../b/")).isEqualTo(folder.resolve("b"));
        assertThat(paths().resolve("~")).isEqualTo(folder.resolve("me"));
        assertThat(paths().resolve("~//Music")).isEqualTo(folder.resolve("me/Music"));
        assertThat(paths().resolve("~b")).isEqualTo(folder.resolve("~b"));
        assertThatThrownBy(() -> paths().resolve("")).isInstanceOf(UsageError.class);
        assertThatThrownBy(() -> paths().resolve("a\0")).isInstanceOf(UsageError.class);
    }

    @Test
    void goesUpFromWhereALinkLeads() throws IOException {
        Needs.symbolicLinks();
        Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("disk/band")));

        assertThat(paths().resolve("link/..")).isEqualTo(folder.resolve("disk").toRealPath());
    }

    @Test
    void findsANameByItsBytesOrAsItIsShown() throws IOException {
        Needs.namesThatAreNotUtf8();
        Path latin = Files.createDirectory(FileNames.resolve(folder, "K\uDCF6ln"));
        Path decomposed = Files.createDirectory(latin.resolve("Cafe\u0301"));

        assertThat(paths().resolve("K\uDCF6ln")).isEqualTo(latin);
        assertThat(paths().resolve("Köln/Café/new.txt")).isEqualTo(decomposed.resolve("new.txt"));
    }

    @Test
    void offersHiddenNamesOnlyAfterADotAndFilesOnlyWhereWanted() throws IOException {
        Files.createDirectories(folder.resolve("me/.hidden"));
        Files.createDirectories(folder.resolve("me/Music"));
        Files.createFile(folder.resolve("me/list.txt"));

        assertThat(paths().siblings("~/", false)).containsExactlyInAnyOrder("~/Music/", "~/list.txt");
        assertThat(paths().siblings("me/.", true)).containsExactly("me/.hidden/", "me/Music/");
        assertThat(paths().siblings("nowhere/x", false)).isEmpty();
    }
}
