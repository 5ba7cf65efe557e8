package musiclist.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MOTÖRHEAD       | motorhead
            Straße STRAẞE   | strasse strasse
            Røyksopp Ægir   | royksopp aegir
            Łódź Đà Nẵng    | lodz da nang
            İSTANBUL ılık   | istanbul ilik
            Don’t “Stop”    | don't "stop"
            Don´t – ﬁn…     | don't - fin...
            ＡＢＢＡ　１２   | abba 12
            ΟΔΟΣ οδός       | οδοσ οδοσ
            Ёлка            | елка
            ｶﾞﾝ 한글 संगीत | ガン 한글 संगीत
            """)
    void isBlindToCaseAccentsAndForm(String text, String folded) {
        assertThat(Fold.fold(text)).isEqualTo(folded);
        assertThat(Fold.fold(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(folded);
    }

    @Test
    void keepsLineFeeds() {
        assertThat(Fold.fold("A\nÉ\nŁ")).isEqualTo("a\ne\nl");
    }

    @Test
    void aLetterFoldsAlikeInLatinAndInOtherText() {
        for (char letter = 0; letter <= 0xFF; letter++) {
            assertThat(Fold.fold(letter + "я")).isEqualTo(Fold.fold(String.valueOf(letter)) + "я");
        }
    }

    @Property(seed = "1", tries = 500)
    void foldingTwiceOrFromAnotherFormChangesNothing(@ForAll String text) {
        String folded = Fold.fold(text);
        assertThat(Fold.fold(folded)).isEqualTo(folded);
        assertThat(Fold.fold(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(folded);
    }

    @Property(seed = "2", tries = 1000)
    void agreesWithDecomposingTheWholeText(@ForAll("decomposable") String text) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{Mn}", "")
                .codePoints()
                .forEach(point -> plain.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
        assertThat(Fold.fold(text)).isEqualTo(plain.toString());
    }

    /** Leaves out the letters that Fold spells out by its own table, such as ß and ø. */
    @Provide
    Arbitrary<String> decomposable() {
        return Arbitraries.strings()
                .withChars("abzAZ09 .-\n\tÀÅÇÉÏÑÖÜÝàåçéïñöüýÿ×÷ªµ²\u00A0ČžőİẵΆςЁйЙАЯая東ﬁＡ…\u0301\u0308")
                .ofMaxLength(24);
    }
}
