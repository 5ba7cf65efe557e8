package musiclist.base.dates;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource({"1977-5-8,true", "1977-05,true", "8 May 1977,true", "1977-5-9,false", "1978,false"})
    void comparesATagWithTheFolderByWhatItMeans(String tag, boolean agrees) {
        assertThat(Dates.agree("1977-05-08", tag)).isEqualTo(agrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 Mai 1977       | 1977-05-08
            1977 May 8       | 1977-05-08
            77-05-08         | 1977-05-08
            8.5.77           | 1977-05-08
            1977-5-8         | 1977-05-08
            1977.05.08 early | 1977-05-08
            1977-05-??       | 1977-05-xx
            1977-00-00       | 1977-xx-xx
            2017-07x         | 2017-07
            1977-78          | 1977
            5/8/77           | 1977
            Summer 1970      | 1970
            early 80s        | 198x
            197X             | 197x
            05-08-12         |
            19xx             |
            28253            |
            some day         |
            """)
    void isoHoldsWhatIsBeyondDoubt(String typed, String iso) {
        assertThat(Dates.iso(typed)).isEqualTo(iso);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Summer 1970",
                "early 80s",
                "77-05-08",
                "8 May 1977",
                "May 1977",
                "25.05.1977",
                "late 1969",
                "ca. 1970",
                "8th of May 1977",
                "Fall '73",
                "1977",
                "197x"
            })
    void aDateAloneIsADate(String text) {
        assertThat(Dates.isDate(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10",
                "77",
                "Live 1970",
                "Woodstock 1969",
                "Summer of 69",
                "Blink 182",
                "May",
                "Set 77",
                "Кино 1988",
                "101112"
            })
    void aTitleWithANumberIsNoDate(String text) {
        assertThat(Dates.isDate(text)).isFalse();
    }

    @Test
    void anyTextIsRead() {
        TextFuzz.run(
                text -> {
                    String iso = Dates.iso(text);
                    assertThat(iso == null || iso.matches("\\d{3}[\\dx](-[\\dx]{2}){0,2}"))
                            .as(text)
                            .isTrue();
                    assertThat(Dates.isDate(text) && text.isBlank()).isFalse();
                    DateFinder.daysIn(text).forEach(day -> assertThat(day.end()).isBetween(day.start(), text.length()));
                },
                "Sunday, May 8th, '77",
                "gd1977-05-xx.sbd",
                "early 80s",
                "5/8/77");
    }
}
