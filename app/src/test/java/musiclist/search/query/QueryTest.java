package musiclist.search.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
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

class QueryTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-15T12:00:00Z"), ZoneOffset.ofHours(2));

    private final Show show = new Show()
            .with(Field.ARTIST, "Mötley Owls")
            .with(Field.COUNTRY, "NL")
            .with(Field.TITLE, "Live: Köln (Part 1)")
            .with(Field.DATE, "1979-12-31")
            .with(Field.TRACK, "Rockin' On", "Dawn 12\" Take", "Now OR Never")
            .with(Field.FORMAT, "FLAC", "MP3")
            .with(Field.BITS, 16, 24)
            .with(Field.RATE, 44_100)
            .with(Field.LOSSLESS, 1)
            .with(Field.SIZE, 500.2 * 1024 * 1024)
            .with(Field.DURATION, 2699.7)
            .with(Field.ADDED, (double) Instant.parse("2026-06-13T23:00:00Z").toEpochMilli())
            .option("AUD", "true")
            .option("NFT", "no")
            .option("SRC", "FM Radio");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "motley KOLN",
                "owls AND dawn",
                "rockin' 12\"",
                "\"motley owls\"",
                "'motley owls'",
                "\"now OR never\"",
                "\"12\\\" take\"",
                "title:\"live: koln\"",
                "(title:\"(part 1)\")",
                "title:\"1)\"",
                "Country=nl",
                "format=mp3",
                "title~^live",
                "title~koln",
                "title~Köln",
                "(title~\\(part)",
                "(artist~(owls|cats))",
                "option~^src=fm",
                "x OR owls",
                "x q OR owls",
                "NOT x",
                "NOT NOT owls",
                "NOT(x OR q)",
                "(NOT(x))",
                "((owls) (x OR koln))",
                "option:aud",
                "option=AUD",
                "option:AUD=1",
                "option:NFT=false",
                "option:src=\"fm radio\"",
                "option:[AUD]",
                "date:1979",
                "date:12-31",
                "date:197x",
                "date:1979-xx-xx",
                "date:..1979",
                "date:1979-12-31..",
                "date=1979..1979",
                "bits:24",
                "bits:20..",
                "rate:44.1k",
                "rate:44.1",
                "rate:..48000",
                "lossless:yes",
                "NOT online:no",
                "size:500M",
                "size:500MB..0.5G",
                "duration:45:00",
                "duration:45:00..",
                "duration:44m..1h30m",
                "duration:2700",
                "added:7d..",
                "added:7d",
                "added:..1d",
                "added:yesterday",
                "added:2026-06-14",
                "added:2026-01..2026-06"
            })
    void matches(String query) {
        assertThat(QueryParser.parse(query, CLOCK).matches(show)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "motley x",
                "\"owls motley\"",
                "x or owls",
                "NOT owls",
                "NOT owls x",
                "(owls OR x) q",
                "title=live",
                "artist:koln",
                "title~^koln",
                "genre~.",
                "option:NFT",
                "option:AU",
                "option:SRC=FM",
                "option:OFF=no",
                "date=1979",
                "date:1980..",
                "date:..1979-12-30",
                "date:197x-05-08",
                "bits:17..23",
                "rate:96k",
                "lossless:no",
                "online:yes",
                "size:..500M",
                "duration:45:01..",
                "added:1d..",
                "added:today",
                "added:2026-06-13",
                "changed:1y.."
            })
    void doesNotMatch(String query) {
        assertThat(QueryParser.parse(query, CLOCK).matches(show)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "197x, 1970..1979, true",
        "197x, 1975..1979, false",
        "1975-xx-xx, 1975..1975, true",
        "1975-??-??, ..197x, true",
        "2017-07x, 2017-07..2017-07, true",
        "1977, 1977-05..1977-06, false",
        "1977-02, ..1977-02-28, true",
        "1977-05-00, 1977-05..1977-05, true",
        "19770508, 1977-05-08, true",
        "1977.5.8 late, 1977-05-08, true",
        "1977-02-30, 1977-02..1977-02, true",
        "1977-05-1x, 1977-05-10..1977-05-19, true",
        "unknown, 1900.., false",
        "1970-1979, 1970..1970, true"
    })
    void aPartialDateIsInARangeThatHoldsAllOfIt(String date, String range, boolean expected) {
        assertThat(QueryParser.parse("date:" + range, CLOCK).matches(new Show().with(Field.DATE, date)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            motley owls                                 | true
            owls motley                                 | false
            Live: Köln (Part 1)                         | true
            title:koln (part 1)                         | true
            title:(part 1)                              | true
            artist:owls koln                            | false
            artist:owls title:koln                      | true
            date:1970..1979 koln                        | true
            artist:"motley owls" koln                   | true
            "motley owls"                               | true
            NOT (x OR q)                                | true
            ( owls )                                    | true
            owls OR x;q                                 | false
            (artist:motley owls;OR;x)                   | true
            (x;OR;title~^Li)                            | true
            country=NL;NOT;(;title:gouda;OR;title~^Br;) | true
            option:SRC=FM Radio                         | true
            12"                                         | true
            """)
    void readsAShellsArguments(String arguments, boolean expected) {
        assertThat(QueryParser.parse(List.of(arguments.split(";", -1)), CLOCK).matches(show))
                .isEqualTo(expected);
    }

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

    @Test
    void knowsWhichBareOptionsItAsksFor() {
        Query typed = QueryParser.parse("(option:sbd OR option:SRC=FM) NOT option:DEM", CLOCK);

        assertThat(Query.and(List.of(typed, Query.option("aud"), Query.not(Query.option("NFT"))))
                        .requiredOptions())
                .containsExactly("SBD", "AUD");
    }

    @Test
    void completesFieldsAndValues() {
        Function<SearchField, Collection<String>> values = field -> List.of("Mötley Owls", field.toString());

        assertThat(QueryCompletion.candidates("(d", values)).containsExactly("(date:", "(duration:");
        assertThat(QueryCompletion.candidates("artist:mot", values)).containsExactly("artist:Mötley Owls");
        assertThat(QueryCompletion.candidates("option=o", values)).containsExactly("option=OPTION");
        assertThat(QueryCompletion.candidates("online:", values)).containsExactly("online:yes", "online:no");
        assertThat(QueryCompletion.candidates("title~m", values)).isEmpty();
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

    @Property(seed = "1", tries = 3000)
    void anyDateIsInARangeOrOutsideIt(@ForAll("dates") String date) {
        Show dated = new Show().with(Field.DATE, "1" + date);
        boolean early = QueryParser.parse("date:..1499", CLOCK).matches(dated);

        assertThat(early && QueryParser.parse("date:1500..", CLOCK).matches(dated))
                .isFalse();
    }

    @Provide
    Arbitrary<String> dates() {
        return Arbitraries.strings().withChars("0001239x--").ofMaxLength(11);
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
