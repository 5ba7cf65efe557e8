package musiclist.album.naming;

import java.util.Locale;
import java.util.Set;
import musiclist.base.text.Texts;

/** The words about format and source that downloads carry in their names: {@code SBD 24 Bit (96-2)}, {@code (V0)}. */
final class FormatWords {
    private static final Set<String> WORDS = WordTable.of("""
            flac flacf shn shnf wav aiff alac mp3 m4a aac ogg wma dsd lossless v0 v2 vbr cbr cdrip webrip eac 320k 320kbps
            256kbps 192kbps 128kbps kbps khz 16bit 24bit flac16 flac24 flac1644 flac1648 flac2444 flac2448 flac2496
            sbd aud mtx dsbd daud
            """);
    /** These count only after a number, or in brackets. */
    private static final Set<String> UNITS = WordTable.of("bit bits kbps khz k");

    private static final Set<String> IN_BRACKETS = WordTable.of(
            "cd web vinyl tracks image cue log ape opus fm matrix soundboard audience 320 256 192 96 48 44 88 24");
    private static final String SEPARATORS = " -–—_,[";

    private FormatWords() {}

    /** Takes a word in lower case. */
    static boolean isOne(String word) {
        return WORDS.contains(word) || word.equals("bit");
    }

    /** Returns a title without such words at its end, and without brackets of them at its start. It may be empty. */
    static String without(String title) {
        String rest = title.strip();
        int close = rest.indexOf(')');
        if (rest.startsWith("(") && close > 0 && areAll(rest.substring(1, close))) {
            rest = rest.substring(Texts.skip(rest, close + 1, SEPARATORS));
        }
        for (int start = startOfLast(rest); start >= 0; start = startOfLast(rest)) {
            rest = rest.substring(0, Texts.skipBack(rest, start, SEPARATORS));
        }
        return rest;
    }

    /** Returns where the last word or bracket starts if it is about format or source, or -1. */
    private static int startOfLast(String title) {
        if (title.endsWith(")") || title.endsWith("]")) {
            int open = matchingOpen(title);
            return open >= 0 && areAll(title.substring(open)) ? open : -1;
        }
        int start = title.lastIndexOf(' ') + 1;
        String word = title.substring(start);
        String lower = word.toLowerCase(Locale.ROOT);
        if (UNITS.contains(lower) && start > 1 && Texts.isDigit(title.charAt(start - 2))) {
            return title.lastIndexOf(' ', start - 2) + 1;
        }
        // "Aud" is short for Auditorium.
        boolean known = word.equals("FM")
                || (!word.equals("Aud")
                        && areAll(word)
                        && NameKeys.words(word).stream().anyMatch(WORDS::contains));
        return known ? start : -1;
    }

    private static int matchingOpen(String title) {
        int depth = 0;
        for (int at = title.length() - 1; at >= 0; at--) {
            depth += ")]".indexOf(title.charAt(at)) >= 0 ? 1 : "([".indexOf(title.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    static boolean areAll(String text) {
        boolean any = false;
        for (String word : NameKeys.words(text)) {
            boolean known = WORDS.contains(word) || UNITS.contains(word) || IN_BRACKETS.contains(word);
            if (!known && (word.length() > 3 || Texts.digitsEnd(word, 0) < word.length())) {
                return false;
            }
            any |= known;
        }
        return any;
    }
}
