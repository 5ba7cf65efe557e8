package musiclist.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import musiclist.api.Fact;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The fields for a show's facts, its source, its info text and its tags. */
class FactQueryTest {
    private static boolean matches(String query, Show show) {
        return QueryParser.parse(query, Clock.systemUTC()).matches(show);
    }

    @ParameterizedTest
    @EnumSource(Fact.class)
    void eachFactIsAFieldThatCompletes(Fact fact) {
        Show show = new Show().with(fact, "St. Olaf's Mill");

        assertThat(matches(fact.key() + ":olafs " + fact.key() + "~^st", show)).isTrue();
        assertThat(matches(fact.key() + ":barn OR title:mill", show)).isFalse();
        assertThat(QueryCompletion.candidates(fact.key(), field -> List.of())).contains(fact.key() + ":");
        assertThat(QueryCompletion.candidates(fact.key() + ":s", field -> field.textsOf(show)))
                .containsExactly(fact.key() + ":St. Olaf's Mill");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            source=aud                | true
            source:audience           | true
            source:sbd                | true
            source:mtx                | false
            shnid:4982                | true
            shnid:498                 | false
            shnid:4000..5000          | true
            info:"gull is heard"      | true
            info:tern                 | false
            fingerprint:0AB1          | true
            fingerprint:b12c          | false
            tag:composer              | true
            tag:comp                  | false
            tag:COMPOSER=pike         | true
            tag:COMPOSER="una pike"   | true
            tag:COMPOSER~^una         | true
            tag:COMPOSER~^pike        | false
            tag:LABEL=pike            | false
            tag:"CATALOG NUMBER=q-12" | true
            """)
    void findsBySourceInfoTextAndTag(String query, boolean expected) {
        Show show = new Show()
                .option("AUD", "true")
                .option("MTX", "no")
                .option("SRC", "Soundboard")
                .option("SHNID", "4982")
                .with(Field.INFO, "Old Mill\nA gull is heard at the end.")
                .with(Field.FINGERPRINT, "0ab12cd3")
                .tag("COMPOSER", "Una Pike")
                .tag("CATALOG NUMBER", "Q 12");
        assertThat(matches(query, show)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 1000)
    void aTagIsFoundByItsOwnNameOnly(@ForAll("names") String name, @ForAll("values") String value) {
        String query = "tag:" + name + "=\"" + value + "\"";

        assertThat(matches(query, new Show().tag(name, value))).isTrue();
        assertThat(matches(query, new Show().tag(name + "X", value).tag(name, "Q")))
                .isFalse();
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("ABab_/:1").ofMinLength(1).ofMaxLength(6);
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.strings().withChars("aé1 =~:.()>").ofMaxLength(8).map(text -> text + "z");
    }
}
