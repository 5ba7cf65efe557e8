package musiclist.search.query;

import static musiclist.search.query.Show.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Partial dates in ranges. */
class DateQueryTest {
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
}
