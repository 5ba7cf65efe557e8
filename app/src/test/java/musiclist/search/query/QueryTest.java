package musiclist.search.query;

import static musiclist.search.query.Show.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a query matches, as one string and as the arguments of a shell. */
class QueryTest {
    private final Show show = Show.owls();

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

    @ParameterizedTest
    @ValueSource(strings = {"D:\\My Music\\", "\\\\nas\\My Music\\"})
    void aQuotedFolderMayEndInABackslash(String folder) {
        show.with(Field.ROOT, folder + "Tapes");
        String root = "root:\"" + folder + "\"";

        assertThat(QueryParser.parse(root, CLOCK).matches(show)).isTrue();
        assertThat(QueryParser.parse(root + " artist:\"motley owls\"", CLOCK).matches(show))
                .isTrue();
        assertThat(QueryParser.parse(root + " artist:\"other owls\"", CLOCK).matches(show))
                .isFalse();
    }

    @Test
    void knowsWhichBareOptionsItAsksFor() {
        Query typed = QueryParser.parse("(option:sbd OR option:SRC=FM) NOT option:DEM", CLOCK);

        assertThat(Query.and(List.of(typed, Query.option("aud"), Query.not(Query.option("NFT"))))
                        .requiredOptions())
                .containsExactly("SBD", "AUD");
    }
}
