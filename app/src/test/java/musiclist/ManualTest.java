package musiclist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.testing.Ml;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and docs/ against the program. */
class ManualTest {
    private static final Path TOP = Path.of("..");
    private static final String PROMPT = "ml> ";
    private static final String SCAN = "scan docs/sample";

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(TOP.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(TOP.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Path> pagesWithTranscripts() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (!transcript(page).isEmpty()) {
                found.add(page);
            }
        }
        return found;
    }

    /** A page's console blocks are one sitting with the sample library, in which "…" stands for any text. */
    @ParameterizedTest
    @MethodSource("pagesWithTranscripts")
    void transcriptsAreWhatTheConsolePrints(Path page, @TempDir Path folder) throws IOException {
        Ml ml = new Ml(folder).at(Instant.parse("2026-12-21T12:00:00Z"));
        copySample(ml.folder());
        ml.onTerminal(80, "y", "y", "y", "y");
        String expected = transcript(page);
        if (!expected.startsWith(PROMPT + "scan docs/")) {
            ml.script(SCAN);
        }
        List<String> typed = expected.lines()
                .filter(line -> line.startsWith(PROMPT))
                .map(line -> line.substring(PROMPT.length()))
                .toList();

        String screen = Slashes.forward(ml.transcript(typed).replace(ml.folder().toString(), "~/ml"));

        String shown = Slashes.forward(expected);
        String pattern = Stream.of(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*?"));
        if (!Pattern.compile(pattern, Pattern.DOTALL).matcher(screen).matches()) {
            assertThat(screen).isEqualTo(shown);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        Stream<Path> targets = Pattern.compile("]\\((?!https?:|#)([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)));

        // A package holds the README and docs, but no sources.
        assertThat(targets.map(Path::normalize))
                .allMatch(Files::exists)
                .allMatch(target -> target.startsWith(TOP.resolve("docs")) || target.equals(TOP.resolve("README.md")));
    }

    private static String transcript(Path page) throws IOException {
        return Pattern.compile("^```console\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static void copySample(Path to) throws IOException {
        try (Stream<Path> docs = Files.walk(TOP.resolve("docs"))) {
            for (Path file : docs.toList()) {
                Files.copy(file, to.resolve(TOP.relativize(file)));
            }
        }
    }
}
