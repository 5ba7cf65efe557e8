package musiclist.base.text;

import java.text.Normalizer;

/**
 * Text as searches compare it: ignoring case, accents and Unicode form. The catalog stores folded text, so the result
 * depends on no locale, and a change to it needs a new catalog version.
 */
public final class Fold {
    /** What U+00C0 to U+00FF fold to. A star stands for two letters. */
    private static final String LATIN_1 = "aaaaaa*ceeeeiiiidnooooo×ouuuuy**aaaaaa*ceeeeiiiidnooooo÷ouuuuy*y";

    private Fold() {}

    /** Returns the folded text. Line feeds stay, so several values can be folded as one. */
    public static String fold(String text) {
        char[] letters = text.toCharArray();
        StringBuilder folded = null;
        int copied = 0;
        for (int at = 0; at < letters.length; at++) {
            char letter = letters[at];
            if (letter >= 'A' && letter <= 'Z') {
                letters[at] = (char) (letter - 'A' + 'a');
            } else if (letter >= 0xC0 && letter <= 0xFF && LATIN_1.charAt(letter - 0xC0) != '*') {
                letters[at] = LATIN_1.charAt(letter - 0xC0);
            } else if (letter >= 0x80) {
                // Unicode's tables are slow, so they get only the word that needs them.
                int start = Math.max(copied, at - 1);
                at = endOfWord(letters, at);
                folded = folded != null ? folded : new StringBuilder(letters.length + 8);
                folded.append(letters, copied, start - copied).append(foldWord(text.substring(start, at)));
                copied = at;
            }
        }
        return folded == null
                ? new String(letters)
                : folded.append(letters, copied, letters.length - copied).toString();
    }

    private static int endOfWord(char[] letters, int from) {
        int end = from;
        while (end < letters.length && letters[end] > ' ') {
            end++;
        }
        return end;
    }

    private static String foldWord(String word) {
        StringBuilder folded = new StringBuilder(word.length() + 4);
        for (int at = 0; at < word.length(); at++) {
            char letter = word.charAt(at);
            if (letter < 0x80 || isPlainCyrillicOrChinese(letter)) {
                folded.append(Character.toLowerCase(letter));
            } else if (letter < 0xC0 || letter > 0xFF) {
                return foldUnicode(word);
            } else if (LATIN_1.charAt(letter - 0xC0) == '*') {
                appendPlain(folded, Character.toLowerCase(letter));
            } else {
                folded.append(LATIN_1.charAt(letter - 0xC0));
            }
        }
        return folded.toString();
    }

    /** These letters have no parts. Й is И with an accent. */
    private static boolean isPlainCyrillicOrChinese(char letter) {
        return (letter >= 'А' && letter <= 'я' && letter != 'Й' && letter != 'й')
                || (letter >= 0x4E00 && letter <= 0x9FFF);
    }

    private static String foldUnicode(String text) {
        // An acute accent typed for an apostrophe would decompose into a space.
        String apart = Normalizer.normalize(text.replace('´', '\''), Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(apart.length());
        for (int at = 0; at < apart.length(); ) {
            int point = apart.codePointAt(at);
            at += Character.charCount(point);
            if (!isIgnored(point)) {
                appendPlain(folded, Character.toLowerCase(Character.toUpperCase(point)));
            }
        }
        // Hangul and voiced kana go back together, so that a search does not match half a syllable.
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /**
     * Accents and invisible characters. The marks of Indic scripts, Thai and kana are part of the spelling, so they
     * stay.
     */
    private static boolean isIgnored(int point) {
        int type = Character.getType(point);
        boolean spells = (point >= 0x900 && point < 0x1AB0) || point == 0x3099 || point == 0x309A;
        return type == Character.FORMAT || (type == Character.NON_SPACING_MARK && !spells);
    }

    /** Spells out the lower-case letters and the punctuation that Unicode does not decompose. */
    private static void appendPlain(StringBuilder folded, int point) {
        switch (point) {
            case 'ß' -> folded.append("ss");
            case 'æ' -> folded.append("ae");
            case 'œ' -> folded.append("oe");
            case 'þ' -> folded.append("th");
            case 'ø' -> folded.append('o');
            case 'ð', 'đ' -> folded.append('d');
            case 'ħ' -> folded.append('h');
            case 'ł' -> folded.append('l');
            case 'ŋ' -> folded.append('n');
            case 'ŧ' -> folded.append('t');
            case '‘', '’', '‚', '‛', '′', 'ʼ', 'ʻ' -> folded.append('\'');
            case '“', '”', '„', '‟', '«', '»' -> folded.append('"');
            case '‐', '‒', '–', '—', '―', '−' -> folded.append('-');
            case '⁄' -> folded.append('/');
            default -> folded.appendCodePoint(point);
        }
    }
}
