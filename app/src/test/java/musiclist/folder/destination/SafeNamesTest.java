package musiclist.folder.destination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import musiclist.base.report.UsageError;
import musiclist.base.text.SafeNames;
import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeNamesTest {
    private static final List<String> PIECES = List.of(
            "/",
            "\\",
            "..",
            ".",
            " ",
            "con",
            "NUL",
            "com1",
            "LPT²",
            ":",
            "?",
            "*",
            "\"",
            "<",
            "|",
            "\0",
            "\n",
            "\u0085",
            "\udcff",
            "\udc81",
            "\ud83c",
            "🎸",
            "é",
            "e\u0301",
            "$1",
            "{title}",
            "-",
            "x".repeat(120),
            "日".repeat(40),
            " ".repeat(130),
            ".flac");

    @Test
    void everyNameBecomesSafeAndThenStays() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String name = SafeNames.of(text(random));
            assertSafe(name);
            assertThat(SafeNames.of(name)).isEqualTo(name);
        }
    }

    @Test
    void noValueChangesTheShapeOfAPath() {
        Random random = new Random(2);
        NameTemplate template = NameTemplate.parse("{artist}/{date} {album} ({year})/{title}");
        for (int round = 0; round < 3000; round++) {
            Map<String, String> values = new HashMap<>();
            NameTemplate.FIELDS.forEach(field -> values.put(field, text(random)));
            String path = template.fill(values, "opus");
            assertThat(path).endsWith(".opus");
            assertThat(path.split("/", -1))
                    .hasSize(3)
                    .allSatisfy(SafeNamesTest::assertSafe)
                    .noneMatch(name -> name.startsWith("."));
        }
    }

    @Test
    void anyTemplateIsRefusedOrGivesSafeNames() {
        TextFuzz.run(
                typed -> {
                    try {
                        assertThat(NameTemplate.parse(typed)
                                        .fill(Map.of("title", "Song"), "mp3")
                                        .split("/", -1))
                                .allSatisfy(SafeNamesTest::assertSafe);
                    } catch (UsageError e) {
                        assertThat(e).hasMessageStartingWith("--name ");
                    }
                },
                "{artist}/{date} {album}/{number} {title}",
                "music/{title}.mp3");
    }

    @ParameterizedTest
    @CsvSource({
        "{date} - {title},Song.mp3",
        "{title} ({year}),Song.mp3",
        "{title} - {date} - {title},Song - Song.mp3",
        "{date}/{TITLE}.flac,Unknown/Song.mp3"
    })
    void aFieldWithoutAValueTakesItsSeparatorAlong(String template, String path) {
        assertThat(NameTemplate.parse(template).fill(Map.of("title", "Song"), "mp3"))
                .isEqualTo(path);
    }

    private static void assertSafe(String name) {
        assertThat(name).isNotEmpty().doesNotContainPattern("[<>:\"/\\\\|?*\\x00-\\x1f]|[. ]\\z");
        assertThat(name.split("\\.", -1)[0].stripTrailing().toUpperCase(Locale.ROOT))
                .isNotIn("CON", "NUL", "COM1", "LPT²");
        assertThat(name.getBytes(UTF_8).length).isLessThanOrEqualTo(255);
        assertThat(new String(name.getBytes(UTF_8), UTF_8)).isEqualTo(name);
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(7), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
