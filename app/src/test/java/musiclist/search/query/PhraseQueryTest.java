package musiclist.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Words, phrases, segues and days, each given as one argument of a shell. */
class PhraseQueryTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-15T12:00:00Z"), ZoneOffset.UTC);

    private static boolean finds(String argument, String... tracks) {
        return QueryParser.parse(List.of(argument), CLOCK).matches(new Show().with(Field.TRACK, tracks));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            st stephen       | St. Stephen       | true
            st stephen       | Saint Stephen     | true
            saint stephen    | St Stephen        | true
            track:st stephen | Saint Stephen     | true
            track=st stephen | St. Stephen       | false
            saint            | Dark Star         | false
            wont             | Won’t Float       | true
            won't            | Wont Float        | true
            brown eyed       | Brown-Eyed Gull   | true
            brown-eyed gu    | Brown Eyed Gull   | true
            me and my        | Me & My Uncle     | true
            me & my          | Me and My Uncle   | true
            and              | Salt & Tar        | true
            us blues         | U.S. Blues        | true
            ate              | A Tear            | false
            tephe            | St. Stephen       | true
            ?                | Why?              | true
            ?                | Why               | false
            c++              | Cold Rain         | false
            City: Lights     | City: Lights      | true
            5/8/77           | Jam (5-8-77)      | true
            5/8/77           | Source 5877       | false
            """)
    void punctuationDoesNotCount(String query, String title, boolean expected) {
        assertThat(finds(query, title)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scarlet > fire        | Scarlet Begonias >;Fire on the Mountain | true
            scarlet->fire         | Scarlet Begonias;Fire on the Mountain   | true
            scarlet → fire        | Scarlet Begonias > Fire on the Mountain | true
            track:scarlet > fire  | Scarlet Begonias;Fire on the Mountain   | true
            city>fire             | City Lights;Fire                        | true
            help > slip > frank   | Help;Slipknot! > Franklin's Tower       | true
            scarlet > fire        | Fire on the Mountain;Scarlet Begonias   | false
            scarlet > fire        | Scarlet Begonias;Drums;Fire             | false
            jam > jam             | Jam;Drums                               | false
            scarlet fire          | Scarlet;Fire                            | false
            """)
    void aSegueIsOneSongAfterTheOther(String query, String titles, boolean expected) {
        assertThat(finds(query, titles.split(";", -1))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5/8/77          | 1977-05-08 | true
            5/8/77          | 1977-08-05 | true
            5/8/77          | 1977-05-09 | false
            5/8/77          | 1977       | false
            25.5.1977       | 1977-05-25 | true
            8 May 1977      | 1977-05-08 | true
            8 May 1977      | 1977-08-05 | false
            date:5/8/77     | 1977-08-05 | true
            date:8 May 1977 | 1977-05-08 | true
            date:-05-08     | 2005-08-01 | false
            """)
    void aDayIsFoundInAnySpelling(String query, String date, boolean expected) {
        assertThat(QueryParser.parse(List.of(query), CLOCK).matches(new Show().with(Field.DATE, date)))
                .isEqualTo(expected);
    }

    @Property(seed = "1", tries = 1000)
    void wordsAreFoundWhateverStandsBetweenThem(
            @ForAll("words") List<String> words, @ForAll("gaps") String typed, @ForAll("gaps") String stored) {
        assertThat(finds(String.join(typed, words), "The " + String.join(stored, words) + " Jam"))
                .isTrue();
    }

    @Property(seed = "2", tries = 2000)
    void anyPartOfATitleIsFoundAsItStands(
            @ForAll("texts") String before, @ForAll("texts") String part, @ForAll("texts") String after) {
        assertThat(finds("track:\"a" + part + "\"", before + "a" + part + after))
                .isTrue();
    }

    @Property(seed = "3", tries = 300)
    void onlyNeighboursInTheirOrderAreASegue(
            @ForAll @IntRange(max = 5) int first, @ForAll @IntRange(max = 5) int second, @ForAll("marks") String mark) {
        String[] titles = IntStream.range(0, 6).mapToObj(at -> "Song" + at).toArray(String[]::new);
        assertThat(finds("song" + first + mark + "song" + second, titles)).isEqualTo(second == first + 1);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of("st", "saint", "and", "a", "star", "köln", "andes", "66", "東京")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> gaps() {
        return Arbitraries.of(" ", "-", ". ", ", ", "’", " / ", "! ", "_");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ast1 .-&>é").ofMaxLength(6);
    }

    @Provide
    Arbitrary<String> marks() {
        return Arbitraries.of(">", " > ", "->", " -> ", " → ");
    }
}
