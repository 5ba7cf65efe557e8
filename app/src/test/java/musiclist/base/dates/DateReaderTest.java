package musiclist.base.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateReaderTest {
    private final DateReader reader = new DateReader(LocalDate.of(2026, 12, 21));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DMY | dd.MM.uuuu              | en
            DMY | d/M/uu                  | en
            MDY | M/d/uuuu '12:00:00 AM'  | en
            MDY | MM-dd-uu                | en
            YMD | uu-MM-dd                | en
            DMY | uuuu-MM-dd'T00:00:00Z'  | en
            MDY | uuuuMMdd                | en
            DMY | EEEE, MMMM d, uuuu      | en
            MDY | dd-MMM-uu               | en
            MDY | d. MMMM uuuu            | de
            MDY | EEE d MMM uuuu          | fr
            MDY | d 'de' MMMM 'de' uuuu   | es
            MDY | d MMM uuuu              | nl
            DMY | uuuu年M月d日             | ja
            """)
    void anyDayComesBackFromHowItIsWritten(DateOrder order, String pattern, String language) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            LocalDate day = LocalDate.of(1940, 1, 1).plusDays(random.nextInt(86 * 365));
            assertThat(reader.readings(format.format(day)))
                    .as(format.format(day))
                    .containsEntry(order, new ShowDate(day.toString()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "28253,1977-05-08",
        "May 8th 1977,1977-05-08",
        "1977-05-08 (late),1977-05-08",
        "1977-05-08?,1977-05-08",
        "1977-05-00,1977-05-xx",
        "??.??.1977,1977-xx-xx",
        "May-77,1977-05",
        "05/1977,1977-05",
        "1970s,197x",
        "ca. 1977,1977"
    })
    void readsWhatIsKnown(String typed, String iso) {
        assertThat(reader.certain(typed)).isEqualTo(new ShowDate(iso));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1977-02-29", "31/04/1977", "10-11/02/1970", "8-9 May 1977", "May 8", "5/8", "soon"})
    void inventsNoDate(String typed) {
        assertThat(reader.readings(typed)).isEmpty();
    }

    @Test
    void anyTextGivesRealDaysOrNone() {
        TextFuzz.run(
                text -> reader.readings(text).values().forEach(date -> {
                    assertThat(date.iso()).matches("[\\dx]{4}(-[\\dx]{2}){0,2}");
                    if (date.isFull()) {
                        assertThat(LocalDate.parse(date.iso())).hasToString(date.iso());
                    }
                }),
                "1977-05-08",
                "5/8/77",
                "8 May 1977",
                "197x",
                "28253",
                "1977-78");
    }
}
