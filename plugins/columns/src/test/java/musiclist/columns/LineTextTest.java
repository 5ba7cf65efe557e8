package musiclist.columns;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTextTest {
    @Test
    void breaksBecomeOneSpaceAndDirectionOverridesAreDropped() {
        assertThat(LineText.oneLine(" a\r\n\tb" + (char) 0x202E + "c" + (char) 0x2028 + "d "))
                .isEqualTo("a bc d");
    }

    @Property(seed = "7")
    void anyTextBecomesALineThatASecondPassKeeps(@ForAll String text) {
        String line = LineText.oneLine(text);

        assertThat(line)
                .doesNotContainPattern("[\\p{Cc}\\p{Zl}\\p{Zp}]|^ | \\z| {2}")
                .isEqualTo(LineText.oneLine(line));
    }

    @ParameterizedTest
    @CsvSource({"Süd, 3", "e\u0301, 1", "霧, 2", "한글, 4", "🎵, 2"})
    void measuresTheWidthInAFixedWidthFont(String text, int width) {
        assertThat(LineText.width(text)).isEqualTo(width);
    }
}
