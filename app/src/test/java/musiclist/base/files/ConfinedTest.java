package musiclist.base.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.report.Failure;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfinedTest {
    private Path root;

    @BeforeEach
    void library(@TempDir Path folder) throws IOException {
        Needs.symbolicLinks();
        root = Files.createDirectory(folder.resolve("music")).toRealPath();
        Files.createSymbolicLink(root.resolve("away"), Files.createDirectory(folder.resolve("music2")));
        Files.createSymbolicLink(root.resolve("dangling"), Path.of("../nothing"));
        Files.createSymbolicLink(root.resolve("near"), Files.createDirectory(root.resolve("Band")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../x", "away/album.ini", "away/../x", "dangling", "dangling/x", "none/../away/x", "none/../../x"
            })
    void refusesWhatLeadsOutside(String name) {
        assertThatThrownBy(() -> Confined.require(root, root.resolve(name)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("outside");
    }

    @Test
    void followsLinksThatStayInsideAndALinkToTheRoot() throws IOException {
        Path alias = Files.createSymbolicLink(root.resolveSibling("alias"), root);

        assertThat(Confined.require(alias, alias.resolve("near/new.ini"))).isEqualTo(root.resolve("Band/new.ini"));
    }
}
