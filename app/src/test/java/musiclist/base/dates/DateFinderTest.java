package musiclist.base.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateFinderTest {
    private static final List<String> PATTERNS = List.of(
            "uuuu-MM-dd",
            "uuuu_MM_dd",
            "uuuuMMdd",
            "d.M.uuuu",
            "M/d/uu",
            "uu-MM-dd",
            "EEEE, MMMM d, uuuu",
            "dd-MMM-uu",
            "uuuu MMM d");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Live on Sunday, May 8th, 1977.  | Sunday, May 8th, 1977 | 1977-05-08
            the 8th of May 1977             | 8th of May 1977       | 1977-05-08
            Köln, 8. März 1977              | 8. März 1977          | 1977-03-08
            el 8 de mayo de 1977            | 8 de mayo de 1977     | 1977-05-08
            gd77-05-08.4982.sbd             | 77-05-08              | 1977-05-08
            gd1977-05-xx.sbd                | 1977-05-xx            | 1977-05-xx
            Mill 8.5.77                     | 8.5.77                | 1977-05-08
            Mill, Sun 5/8/77                | Sun 5/8/77            | 1977-05-08
            Friday 5/8/77                   | Friday 5/8/77         | 1977-08-05
            Rising Sun 1977-05-09           | 1977-05-09            | 1977-05-09
            03 April 29, 1992               | April 29, 1992        | 1992-04-29
            Mill 5/8/77                     | 5/8/77                |
            """)
    void findsTheDayAndItsPlace(String line, String text, String iso) {
        assertThat(DateFinder.daysIn(line)).singleElement().satisfies(day -> {
            assertThat(line.substring(day.start(), day.end())).isEqualTo(text);
            assertThat(day.certain()).isEqualTo(iso == null ? null : new ShowDate(iso));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flac 1.2.10",
                "v10.11.12",
                "4:05.33",
                "4.05.33",
                "Set 2, 1977",
                "May 1977",
                "8-9 May 1977",
                "10.1.12.77",
                "1977-02-30",
                "a0c1f19770508e3b9d"
            })
    void findsNoDayInOtherNumbers(String line) {
        assertThat(DateFinder.daysIn(line)).isEmpty();
    }

    @Property(tries = 300, seed = "1")
    void anyDayIsFoundInALine(@ForAll @IntRange(max = 27_000) int days, @ForAll @IntRange(max = 8) int pattern) {
        LocalDate day = LocalDate.of(1950, 1, 1).plusDays(days);
        String text =
                DateTimeFormatter.ofPattern(PATTERNS.get(pattern), Locale.US).format(day);
        assertThat(DateFinder.daysIn("Old Mill " + text + " (2 discs)"))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.readings()).containsValue(new ShowDate(day.toString()));
                    assertThat(found.end() - found.start()).isEqualTo(text.length());
                });
    }

    @Test
    @Timeout(10)
    void aLongLineTakesLinearTime() {
        assertThat(DateFinder.daysIn("1-2 a".repeat(100_000) + "9".repeat(100_000)))
                .isEmpty();
    }
}
