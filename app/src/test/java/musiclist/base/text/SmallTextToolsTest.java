package musiclist.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallTextToolsTest {
    @ParameterizedTest
    @CsvSource({"fnid, find", "EXPROT, export", "check-sum, checksum", "plug, plugins", "frobnicate,", "x,"})
    void suggestsOnlyWhatIsClose(String typed, String meant) {
        assertThat(Suggestions.closest(typed, List.of("find", "export", "checksum", "plugins")))
                .isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void sortsNumbersByValueAndLettersBlindToCase() {
        List<String> names = List.of("1 a", "02 a", "10 a", "99999999999999999999", "abba", "Beck", "cd2", "CD10");
        assertThat(names).isSortedAccordingTo(NaturalOrder::compare);
    }

    @Property(seed = "1", tries = 2000)
    void naturalOrderIsTotal(@ForAll("names") String a, @ForAll("names") String b, @ForAll("names") String c) {
        assertThat(Integer.signum(NaturalOrder.compare(a, b))).isEqualTo(-Integer.signum(NaturalOrder.compare(b, a)));
        assertThat(NaturalOrder.compare(a, b) == 0).isEqualTo(a.equals(b));
        if (NaturalOrder.compare(a, b) < 0 && NaturalOrder.compare(b, c) < 0) {
            assertThat(NaturalOrder.compare(a, c)).isNegative();
        }
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("0019aAb _").ofMaxLength(4);
    }

    @ParameterizedTest
    @CsvSource({
        "1:23, 83",
        "90:00, 5400",
        "25:02:03, 90123",
        "0:01.5, 1.5",
        "1:60,",
        "1:60:00,",
        "83,",
        "-1:00,",
        "1:2:3:4,"
    })
    void readsLengths(String text, Double seconds) {
        assertThat(Lengths.parse(text)).isEqualTo(seconds);
    }

    @Test
    void cleansTextIntoOneLine() {
        assertThat(Texts.clean("\uFEFF One\r\nTwo\033[0m\0 ")).isEqualTo("One Two[0m");
        String clean = "Déjà Vu";
        assertThat(Texts.clean(clean)).isSameAs(clean);
    }

    @Property(seed = "1", tries = 300)
    void linesJoinToTheirText(@ForAll("lines") String text) {
        assertThat(String.join("", Texts.linesWithEnds(text))).isEqualTo(text);
        assertThat(Texts.linesWithEnds(text)).hasSameSizeAs(text.lines().toList());
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.strings().withChars("a\r\n").ofMaxLength(8);
    }
}
