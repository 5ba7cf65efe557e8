package musiclist.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import musiclist.decode.FlacDecoder;
import musiclist.testing.Installation;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

/** Which code the launcher gives the optimizing compiler. A mistake here would only make ml slower. */
class CompilerChoiceIT extends LibraryFixture {

    @Test
    void onlyCommandsWithLoopsOverAudioAndThoseOfPluginsGetIt() throws IOException {
        String quick = Files.readString(Installation.packaged().resolve("lib/quick-commands.txt"));
        assertThat(quick).as("scripts/ml reads one line").matches("[a-z]+( [a-z]+)*\n");
        List<String> others =
                new ArrayList<>(ml.run("completion", "bash", "--line", "ml ").lines());
        others.removeAll(List.of(quick.split("\\W+", -1)));
        others.removeIf(ml.run("plugins").out().replaceAll("(?m)^(?!.* command ).*", "")::contains);

        assertThat(others)
                .isSubsetOf("verify", "checksum", "tag", "cover", "copy", "gain", "blocks")
                .contains("verify");
    }

    @Test
    void ofAllPackagedClassesOnlyTheDecodersAndPluginsWithCommandsGetIt() throws IOException {
        String directives = Files.readString(Installation.packaged().resolve("lib/compilers.json"));
        List<String> excluded = Pattern.compile("\"([\\w/]+)\\*\\.\\*\"")
                .matcher(directives.substring(directives.indexOf("Exclude: false")))
                .results()
                .map(match -> match.group(1))
                .toList();
        Predicate<String> optimized = type -> excluded.stream().noneMatch(type::startsWith);

        try (Stream<Path> jars = Files.list(Installation.packaged().resolve("lib"))) {
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                assertThat(classes(jar).stream().filter(optimized))
                        .as("%s", jar)
                        .allMatch(type -> type.startsWith("musiclist/decode/"));
            }
        }
        assertThat(optimized.test(FlacDecoder.class.getName().replace('.', '/')))
                .isTrue();
        for (JsonNode plugin : ml.json("plugins")) {
            List<String> classes = classes(Installation.packaged()
                    .resolve("plugins")
                    .resolve(plugin.get("file").asText()));
            assertThat(classes.stream().anyMatch(optimized))
                    .as("%s", plugin)
                    .isEqualTo(plugin.get("provides").toString().contains("\"command "));
        }
    }

    @Test
    void theJvmAcceptsTheDirectives() {
        assertThat(Programs.run(
                        ml.folder(),
                        "env",
                        "ML_HOME=" + ml.home(),
                        "JAVA_HOME=" + System.getProperty("java.home"),
                        Installation.packaged().resolve("bin/ml"),
                        "verify",
                        "--json"))
                .isEqualTo("[]\n");
    }

    private static List<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name ->
                            name.endsWith(".class") && !name.startsWith("META-INF/") && !name.endsWith("-info.class"))
                    .toList();
        }
    }
}
