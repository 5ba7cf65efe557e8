package musiclist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

/** Holds docs/commands.md equal to the commands. The property {@code ml.rewrite} writes it anew. */
class ReferenceTest extends LibraryFixture {
    private static final Path PAGE = Path.of("../docs/commands.md");
    private static final String START = "What `help` prints for each command.\n";

    @Test
    void theReferenceIsWhatHelpPrints() throws IOException {
        Map<String, String> summaries = commands();
        StringBuilder reference = new StringBuilder("\n| Command | Job |\n|---|---|\n");
        summaries.forEach((name, summary) -> reference.append("| [`%s`](#%s) | %s |\n".formatted(name, name, summary)));
        ml.onTerminal(100);
        summaries
                .keySet()
                .forEach(name -> reference.append("\n### %s\n\n```text\n%s```\n"
                        .formatted(name, ml.run("help", name).out())));
        String page = Files.readString(PAGE);
        String wanted = page.substring(0, page.indexOf(START) + START.length()) + reference;

        if (Boolean.getBoolean("ml.rewrite")) {
            Files.writeString(PAGE, wanted);
        }

        assertThat(PAGE)
                .as("docs/commands.md, which -Dml.rewrite writes anew")
                .content(UTF_8)
                .isEqualTo(wanted);
    }

    @Test
    void everyCommandHasAnExampleWithOnlyItsOwnFlags() {
        for (String name : commands().keySet()) {
            String[] help = ml.run("help", name).out().split("\nExamples:\n", -1);
            assertThat(help).as(name).hasSize(2);
            Stream<String> flags = help[1].lines()
                    .filter(line -> line.startsWith("  " + name))
                    .flatMap(line ->
                            Pattern.compile(" (--[a-z0-9-]+)").matcher(line).results())
                    .map(flag -> flag.group(1));
            assertThat(flags).allSatisfy(flag -> assertThat(help[0]).as(name).containsPattern("\n  " + flag + " "));
        }
    }

    @Test
    void theFlagsThatCommandsShareAreSpelledAlikeAndComeTogether() {
        List<String> shared = List.of(
                "--where QUERY",
                "--jobs N",
                "--track N",
                "--file FILE",
                "--artist NAME",
                "--limit N",
                "--yes",
                "--dry-run",
                "--json",
                "--trade",
                "--tidy",
                "--tracks");
        for (String name : commands().keySet()) {
            List<String> flags = Pattern.compile("(?m)^  (--\\S+(?: \\S+)?)  ")
                    .matcher(ml.run("help", name).out())
                    .results()
                    .map(row -> row.group(1))
                    .toList();
            for (String usage : shared) {
                assertThat(flags)
                        .as(name)
                        .filteredOn(flag -> flag.split(" ", 2)[0].equals(usage.split(" ", 2)[0]))
                        .isSubsetOf(usage);
            }
            if (flags.contains("--where QUERY") || flags.contains("--selected")) {
                assertThat(flags).as(name).contains("--list FILE");
            }
            if (flags.contains("--yes") && flags.contains("--dry-run")) {
                assertThat(flags).as(name).containsSequence("--yes", "--dry-run");
            }
            assertThat(flags.contains("--json"))
                    .as(name)
                    .isNotEqualTo(Set.of("export", "help", "completion", "clear", "exit")
                            .contains(name));
        }
    }

    @Test
    void theHelpOfEachCommandFits80ColumnsUncut() {
        Set<String> names = commands().keySet();
        ml.onTerminal(80);
        for (String name : names) {
            assertThat(ml.run("help", name).lines())
                    .as(name)
                    .allMatch(line -> line.length() <= 80 && !line.matches("  .*[a-z]…"));
        }
    }

    @Test
    void theListOfCommandsFitsAScreenOf80By48() {
        assertThat(ml.run("help").lines())
                .hasSizeLessThan(48)
                .allMatch(line -> line.length() <= 80 && !line.endsWith("…"));
    }

    private Map<String, String> commands() {
        Map<String, String> summaries = new LinkedHashMap<>();
        Pattern.compile("(?m)(?:^  |(?<=[a-z]), )([a-z]+)(?=  |, |$)")
                .matcher(ml.run("help").out().replaceAll("(?m)^(?:\\S.*|(  [a-z]+)  .*)$", "$1"))
                .results()
                .map(row -> row.group(1))
                .forEach(name ->
                        summaries.put(name, ml.run("help", name).lines().get(2).replaceFirst("\\.$", "")));
        assertThat(summaries).containsKeys("scan", "exit");
        return summaries;
    }
}
