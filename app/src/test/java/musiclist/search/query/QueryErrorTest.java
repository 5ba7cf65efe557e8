package musiclist.search.query;

import static musiclist.search.query.Show.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import musiclist.base.report.UsageError;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong and oversized queries. */
class QueryErrorTest {
    private final Show show = Show.owls();

    @Test
    void pointsAtAWrongField() {
        assertThatThrownBy(() -> QueryParser.parse(List.of("東京", "(titel:x)"), CLOCK))
                .isInstanceOf(UsageError.class)
                .hasMessage("unknown field \"titel\". Did you mean title?\n  東京 (titel:x)\n        ^^^^^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colour:red          | The fields are artist, country
            year:1977           | Did you mean date?
            SRC=AUD             | Did you mean option:SRC=AUD?
            date:19..x..3       | wrong range
            date:..             | wrong range
            date:1970..1979-13  | wrong value "1979-13"
            date:1977-02-30..   | wrong value
            date:1980..1970     | Did you mean 1970..1980?
            added:7d..30d       | Did you mean 30d..7d?
            date>1970           | date:FROM..
            size:>5G            | size:FROM..
            size:big            | such as 500M
            lossless:maybe      | yes or no
            bits~1              | no regular expression
            title~[a            | wrong regular expression
            title~((){9999}){9999} | too many repeats
            title:              | expected a value
            tag:=x              | tag:NAME=text
            tag:COMPOSER=       | tag:NAME=text
            shnid:x             | a whole number
            option:=x           | NAME=VALUE
            (a                  | not closed
            a)                  | closes nothing
            ()                  | before )
            a OR                | after OR
            title:"a b          | quote is not closed
            """)
    void saysWhatIsWrong(String query, String message) {
        assertThatThrownBy(() -> QueryParser.parse(query, CLOCK))
                .isInstanceOf(UsageError.class)
                .hasMessageContaining(message)
                .hasMessageEndingWith("^");
    }

    @Test
    void nestingEndsAt64Levels() {
        assertThat(QueryParser.parse("(".repeat(64) + "owls" + ")".repeat(64), CLOCK)
                        .matches(show))
                .isTrue();
        for (String open : List.of("(".repeat(65), "( ".repeat(50_000), "NOT(".repeat(50_000))) {
            assertThatThrownBy(() -> QueryParser.parse(open + "owls", CLOCK))
                    .isInstanceOf(UsageError.class)
                    .hasMessageContaining("64")
                    .message()
                    .hasSizeLessThan(300);
        }
    }

    @Test
    void longFlatQueriesNeedNoStack() {
        assertThat(QueryParser.parse("NOT ".repeat(50_000) + "x OR ".repeat(50_000) + "owls", CLOCK)
                        .matches(show))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){25}b", "(a+)+\\1b", "(a|b)*c"})
    void aRunawayRegexIsRefused(String regex) {
        Query query = QueryParser.parse("notes~" + regex, CLOCK);
        Show wordy = new Show().with(Field.NOTES, "a".repeat(regex.contains("|") ? 200_000 : 60));

        assertThatThrownBy(() -> query.matches(wordy))
                .isInstanceOf(UsageError.class)
                .hasMessageContaining("too long");
    }

    @Property(seed = "1", tries = 3000)
    void anyInputIsAQueryOrAnErrorThatPoints(@ForAll("fragments") List<String> fragments) {
        String text = String.join("", fragments);
        List<Supplier<Query>> parsers = List.of(
                () -> QueryParser.parse(text, CLOCK),
                () -> QueryParser.parse(List.of(text), CLOCK),
                () -> QueryParser.parse(List.of(text, text), CLOCK));
        for (Supplier<Query> parser : parsers) {
            try {
                Query query = parser.get();
                assertThat(Query.not(query).matches(show)).isNotEqualTo(query.matches(show));
            } catch (UsageError e) {
                assertThat(e).hasMessageEndingWith("^");
            }
        }
    }

    @Provide
    Arbitrary<List<String>> fragments() {
        return Arbitraries.of(
                        " ",
                        " ",
                        "(",
                        ")",
                        "\"",
                        "'",
                        "\\",
                        "OR",
                        "NOT",
                        "owls",
                        "title",
                        ":",
                        "=",
                        "~",
                        "date:",
                        "size:",
                        "added:",
                        "duration:",
                        "option:",
                        "tag:",
                        "shnid:",
                        "city",
                        ">",
                        "&",
                        "5/8/77",
                        "..",
                        "1979",
                        "-",
                        "0",
                        "x",
                        "7d",
                        "m")
                .list()
                .ofMaxSize(7);
    }
}
