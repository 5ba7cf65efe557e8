package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.base.text.Texts;

/**
 * Recognises Western text: its non-ASCII bytes occur alone or in pairs, while those of other scripts fill whole words.
 */
final class WesternText {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private static final String PUNCTUATION = "‘’“”„–—…•«»¡¿´°ºª©®™€£\u00A0";
    private static final String NEVER_IN_WORDS = "ƒ‚ˆ‰¤¦¬¯¸";
    private static final String NEVER_BEFORE_LETTERS = "§®±²³¶¹¼½¾¥¢";
    private static final Pattern WORD_OF_ACCENTS = Pattern.compile("þ[áóúýæ]ð?|æð|óð|çà|[åäöüß]+|[æøå]+|é[áàéèêíóú]+");

    private WesternText() {}

    /** Decodes chars that stand for bytes. The five bytes that the code page leaves out stay control characters. */
    static String decode(String bytes) {
        char[] text = new String(bytes.getBytes(ISO_8859_1), CHARSET).toCharArray();
        for (int at = 0; at < text.length; at++) {
            if (text[at] == '\uFFFD') {
                text[at] = bytes.charAt(at);
            }
        }
        return new String(text);
    }

    /** Returns whether most of the bytes above ASCII stand as they do in Western languages. */
    static boolean isPlain(String bytes) {
        String text = decode(bytes);
        int usual = 0;
        int odd = 0;
        int at = 0;
        while (at < text.length()) {
            int end = at;
            while (end < text.length() && text.charAt(end) >= 0x80) {
                end++;
            }
            if (end > at) {
                boolean inWord =
                        Texts.isAsciiLetter(Texts.charAt(text, at - 1)) || Texts.isAsciiLetter(Texts.charAt(text, end));
                boolean misplaced = NEVER_BEFORE_LETTERS.indexOf(text.charAt(end - 1)) >= 0
                        && Texts.isAsciiLetter(Texts.charAt(text, end));
                if (!misplaced && isUsual(text.substring(at, end), inWord)) {
                    usual += Math.min(end - at, 3);
                } else {
                    odd += end - at;
                }
            }
            at = end + 1;
        }
        return odd * 2 <= usual;
    }

    private static boolean isUsual(String run, boolean inWord) {
        char first = run.charAt(0);
        if (run.length() == 1) {
            return !Character.isISOControl(first) && NEVER_IN_WORDS.indexOf(first) < 0;
        }
        if (run.chars().allMatch(c -> c == first)) {
            return true;
        }
        String letters = withoutPunctuation(run);
        if (letters.length() > 4 || !letters.chars().allMatch(c -> c >= 0xC0 && Character.isLetter(c) && c != 'ƒ')) {
            return false;
        }
        return letters.length() <= (inWord ? 3 : 1)
                || WORD_OF_ACCENTS.matcher(letters.toLowerCase(Locale.ROOT)).matches();
    }

    private static String withoutPunctuation(String run) {
        int start = 0;
        int end = run.length();
        while (start < end && PUNCTUATION.indexOf(run.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && PUNCTUATION.indexOf(run.charAt(end - 1)) >= 0) {
            end--;
        }
        return run.substring(start, end);
    }
}
