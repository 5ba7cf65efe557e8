package musiclist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeveloperPagesTest {
    private static final Pattern CLASS_WITH_PACKAGE = Pattern.compile("`((?:[a-z][a-z0-9]*\\.)+[A-Z]\\w+)[^`]*`");
    private static final List<String> SOURCES = List.of("src/main/java", "src/test/java", "../api/src/main/java");

    @ParameterizedTest
    @ValueSource(strings = {"architecture.md", "developing.md"})
    void nameClassesThatExist(String page) throws IOException {
        List<String> named = CLASS_WITH_PACKAGE
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(match -> match.group(1).replace('.', '/') + ".java")
                .toList();

        assertThat(named)
                .isNotEmpty()
                .allMatch(file -> SOURCES.stream().anyMatch(top -> Files.exists(Path.of(top, "musiclist", file))));
    }
}
