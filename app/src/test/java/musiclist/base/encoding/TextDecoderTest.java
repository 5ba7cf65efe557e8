package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import musiclist.testing.TextFuzz;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String LINE = "album.title = \"Café Zürich\"\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(Charset charset) {
        assertThat(TextDecoder.decode(("\uFEFF" + LINE).getBytes(charset), Charset.forName("KOI8-R")))
                .isEqualTo(new TextDecoder.Decoded(LINE, charset, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void recognisesUnmarkedText(Charset charset) {
        assertThat(TextDecoder.decode(LINE.getBytes(charset), null))
                .isEqualTo(new TextDecoder.Decoded(LINE, charset, false));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Ночной поезд на север", "KOI8-R, Ночной поезд на север", "IBM866, Ночной поезд на север",
        "windows-1253, Το τελευταίο τραγούδι", "Shift_JIS, 夜の電車に乗って", "EUC-JP, 夜のひかりとさくら",
        "GBK, 我们一起回家的路上", "Big5, 我們一起回家的路上", "EUC-KR, 우리가 사랑한 시간"
    })
    void guessesLocalCodePages(Charset charset, String title) {
        String text = "TITLE \"" + title + "\"\nFILE \"a.wav\" WAVE\n";
        assertThat(TextDecoder.decode(text.getBytes(charset), null).text()).isEqualTo(text);
    }

    @Test
    void aNamedCodePageBeatsTheGuessButNotUtf8() {
        Charset polish = Charset.forName("windows-1250");
        assertThat(TextDecoder.decode("Mała łódź".getBytes(polish), polish).text())
                .isEqualTo("Mała łódź");
        assertThat(TextDecoder.decode("Mała łódź".getBytes(UTF_8), polish).text())
                .isEqualTo("Mała łódź");
    }

    @Test
    void aStrayByteLeavesTheRestInUtf8() {
        String bytes = new String("Ночь in Köln, ".getBytes(UTF_8), ISO_8859_1) + "Café";
        assertThat(TextDecoder.decode(bytes.getBytes(ISO_8859_1), null).text()).isEqualTo("Ночь in Köln, Café");
    }

    @Test
    void readsAFileToWhichTwoEditorsHaveAdded() {
        String bytes = new String("Köln\n".getBytes(UTF_8), ISO_8859_1) + "Zürich\n";
        assertThat(TextDecoder.decode(bytes.getBytes(ISO_8859_1), null).text()).isEqualTo("Köln\nZürich\n");
    }

    @ParameterizedTest
    @CsvSource({
        "cp1251, windows-1251",
        "Win 1250, windows-1250",
        "1252, windows-1252",
        "Shift-JIS, windows-31j",
        "cp932, windows-31j",
        "latin-1, ISO-8859-1",
        "iso8859_2, ISO-8859-2",
        "koi8r, KOI8-R",
        "utf8, UTF-8",
        "cp866, IBM866",
        "EUC-JP, EUC-JP",
        "big5, Big5",
        "Cyrillic, windows-1251",
        "klingon,",
        "'',",
        "?!,"
    })
    void knowsEncodingsByTheirEverydayNames(String name, Charset charset) {
        assertThat(TextDecoder.charset(name)).isEqualTo(charset);
    }

    @Property(seed = "1", tries = 300)
    void markedUtf8AlwaysReadsBack(@ForAll String text) {
        assertThat(TextDecoder.decode(("\uFEFF" + text).getBytes(UTF_8), null).text())
                .isEqualTo(text);
    }

    @Test
    void anyBytesGiveText() {
        TextFuzz.run(
                input -> assertThat(TextDecoder.decode(input.getBytes(ISO_8859_1), null)
                                .text())
                        .hasSizeLessThanOrEqualTo(input.length()),
                LINE,
                new String(LINE.getBytes(UTF_16), ISO_8859_1),
                new String("Ночной поезд".getBytes(UTF_8), ISO_8859_1),
                new String("夜の電車に乗って".getBytes(Charset.forName("Shift_JIS")), ISO_8859_1));
    }
}
