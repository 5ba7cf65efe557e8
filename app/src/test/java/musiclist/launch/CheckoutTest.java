package musiclist.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
    private static final Instant BUILT = Instant.parse("2024-03-01T12:00:00Z");

    @TempDir
    Path top;

    @ParameterizedTest
    @CsvSource({
        "pom.xml, true",
        "app/pom.xml, true",
        "app/src/main/java/Main.java, true",
        "app/src/main/java, true",
        "plugins/lists/pom.xml, true",
        "plugins/lists/src/main/list.txt, true",
        "app/src/test/MainTest.java, false",
        "README.md, false"
    })
    void onlyANewerSourceNeedsABuild(String changed, boolean needed) throws IOException {
        for (String name : List.of(
                "pom.xml",
                "README.md",
                "app/pom.xml",
                "app/src/main/java/Main.java",
                "app/src/test/MainTest.java",
                "app/target/ml/lib/ml-app.jar",
                "plugins/lists/pom.xml",
                "plugins/lists/src/main/list.txt")) {
            Files.createDirectories(top.resolve(name).getParent());
            Files.createFile(top.resolve(name));
        }
        try (Stream<Path> all = Files.walk(top)) {
            for (Path path : all.toList()) {
                Files.setLastModifiedTime(path, FileTime.from(BUILT));
            }
        }
        assertThat(new Checkout(top).changedSinceBuild()).isFalse();

        Files.setLastModifiedTime(top.resolve(changed), FileTime.from(BUILT.plusSeconds(1)));

        assertThat(new Checkout(top).changedSinceBuild()).isEqualTo(needed);
    }
}
