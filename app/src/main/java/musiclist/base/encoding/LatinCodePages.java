package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the Central European, Turkish and Baltic code pages. Nearly all their text could be Western too, so it takes
 * a word that no Western language can spell, and a language of the other page that can spell every word.
 */
final class LatinCodePages {
    private record Language(String charsetName, String letters) {}

    private static final List<String> WESTERN = List.of(
            "àâæçéèêëîïôœùûüÿ",
            "äöüßéèà",
            "áéíñóúü",
            "áàâãçéêíóôõúü",
            "àçéèíìîïóòúùü",
            "áäéèëíïóöúü",
            "åäöæøéèêóòôüáà",
            "áðéíóúýþæöø",
            "äöõüšžå",
            "ºªµ",
            "áéíóúàèìòùâêîôûëïý");

    /** The first that fits is chosen. */
    private static final List<Language> OTHERS = List.of(
            new Language("windows-1250", "ąćęłńóśźż"),
            new Language("windows-1250", "áčďéěíňóřšťúůýž"),
            new Language("windows-1250", "áäčďéíĺľňóôŕšťúýž"),
            new Language("windows-1250", "čćđšž"),
            new Language("windows-1250", "áéíóöőúüű"),
            new Language("windows-1254", "âçğıîöşûü"),
            new Language("windows-1250", "ăâîşţ"),
            new Language("windows-1257", "ąčęėįšųūž"),
            new Language("windows-1257", "āčēģīķļņšūž"));

    /** Signs that stand where those pages have letters, and Nordic letters in places where they never are. */
    private static final Pattern MISPLACED =
            Pattern.compile("[¹³¾±¶\\x8D\\x8F\\x9D]\\p{L}|\\p{L}[¿º]\\p{L}{2}|ø[áíý]|[áíý]ø|\\p{L}{2}þ$|^ð\\p{L}");

    private static final Pattern WORD = Pattern.compile("[\\p{L}¹³¾±¶¿\\x8D\\x8F\\x9D]+");

    private LatinCodePages() {}

    /** Takes chars that stand for bytes. Returns null unless they are surely not Western. */
    static @Nullable Charset guess(String bytes) {
        String western = WesternText.decode(bytes).toLowerCase(Locale.ROOT);
        if (WORD.matcher(western).results().map(MatchResult::group).noneMatch(LatinCodePages::isForeign)) {
            return null;
        }
        return OTHERS.stream()
                .filter(language -> Charset.isSupported(language.charsetName()) && spells(language, bytes))
                .map(language -> Charset.forName(language.charsetName()))
                .findFirst()
                .orElse(null);
    }

    /** A word without plain letters is of another script. */
    private static boolean isForeign(String word) {
        return word.chars().filter(c -> c < 0x80).count() >= 2
                && (MISPLACED.matcher(word).find() || WESTERN.stream().noneMatch(letters -> spells(letters, word)));
    }

    private static boolean spells(Language language, String bytes) {
        String text = new String(bytes.getBytes(ISO_8859_1), Charset.forName(language.charsetName()));
        return text.indexOf('\uFFFD') < 0 && spells(language.letters(), text.toLowerCase(Locale.ROOT));
    }

    private static boolean spells(String letters, String text) {
        return text.chars().allMatch(c -> c < 0x80 || !Character.isLetter(c) || letters.indexOf(c) >= 0);
    }
}
