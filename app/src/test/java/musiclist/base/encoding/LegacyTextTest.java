package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyTextTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Déjà Vu",
                "É",
                "À",
                "Ágætis",
                "Þú",
                "það",
                "Coração",
                "hääyö",
                "åäö ÅÄÖ",
                "Größe",
                "¿Él?",
                "« Ça »",
                "Don´t",
                "It’s…",
                "N°5",
                "9½",
                "CAFÉ…",
                "Spaß“",
                "© 1999",
                "Œuvre",
                "µ-Law",
                "Café™",
                "§175",
                "E=mc²",
                "Alien³",
                "Eivør Pálsdóttir",
                "Blåbærsyltetøy",
                "Þýðing",
                "Mötley Crüe à Zürich",
                "Tèstíng",
                "Ünïcödé",
                "Tëstñå",
                "Nº1 1ª Canção",
                "Sigur Rós, Mägo de Oz, Søren, Hélène",
                "••• x •••"
            })
    void leavesWesternTextAlone(String title) {
        assertThat(alone(stored(title, WESTERN))).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Soulé",
        "UTF-8, Мы",
        "UTF-8, 夜",
        "UTF-8, București",
        "windows-1251, Кино",
        "windows-1251, Ночь",
        "windows-1251, Весна",
        "windows-1251, Куба",
        "windows-1251, ВРЕМЯ",
        "KOI8-R, Дорога",
        "Shift_JIS, さくら",
        "Shift_JIS, アイドル",
        "Shift_JIS, 東京",
        "GBK, 朋友",
        "GBK, 月亮代表",
        "Big5, 我的朋友",
        "EUC-KR, 김광석",
        "EUC-KR, 아리랑",
        "GBK, 邓丽君",
        "GBK, 黑豹",
        "GBK, 唐朝",
        "EUC-KR, 산울림",
        "EUC-KR, 사랑해",
        "windows-1250, Mała łódź",
        "windows-1250, Pamiątka",
        "windows-1250, Dvořák",
        "windows-1250, Příliš žluťoučký kůň",
        "windows-1250, Tűzről pattant",
        "windows-1254, Barış Manço",
        "windows-1254, Düşler Sokağı",
        "windows-1257, Žiemą sugrįžtų"
    })
    void repairsAShortTitle(Charset charset, String title) {
        assertThat(alone(stored(title, charset))).isEqualTo(title);
    }

    @Test
    void anAlbumsValuesHelpEachOther() {
        List<String> values =
                List.of(stored("Я", CYRILLIC), stored("Ночной поезд", CYRILLIC), "Café", stored("Мы", UTF_8));
        assertThat(values.stream().map(LegacyText.of(values, null)::repair))
                .containsExactly("Я", "Ночной поезд", "Café", "Мы");
    }

    @Test
    void aNamedCodePageIsNotSecondGuessed() {
        Charset polish = Charset.forName("windows-1250");
        assertThat(LegacyText.of(List.of(), polish).repair(stored("Mała", polish)))
                .isEqualTo("Mała");
    }

    @Test
    void dropsACharacterThatAFixedFieldCutInHalf() {
        assertThat(alone(stored("Ночной поезд на север", UTF_8).substring(0, 29)))
                .isEqualTo("Ночной поезд на ");
    }

    @Test
    void leavesUnicodeAlone() {
        assertThat(alone("Ночь Ã©")).isEqualTo("Ночь Ã©");
    }

    private static String alone(String value) {
        return LegacyText.of(List.of(value), null).repair(value);
    }

    private static String stored(String text, Charset charset) {
        return new String(text.getBytes(charset), ISO_8859_1);
    }
}
