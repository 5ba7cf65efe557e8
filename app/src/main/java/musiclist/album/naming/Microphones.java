package musiclist.album.naming;

import java.util.Set;
import musiclist.base.text.Texts;

/** Recognises the words for microphones, which mark an audience recording. */
public final class Microphones {
    /** Makers, places in the hall and ways of mounting that mean microphones with no model behind them. */
    private static final Set<String> MICROPHONE_WORDS = WordTable.of("""
            fob dfc ots ortf schoeps neumann neumanns sennheiser sennheisers senn senns akg akgs beyer beyers
            beyerdynamic nak naks dpa dpas b&k bk mbho gefell milab earthworks oktava shure peluso busman
            soundman okm csb csbs cmc ecm pzm pzms dsm binaural binaurals
            """);

    /** Makers and series that mean microphones when a model's number follows. */
    private static final Set<String> MODEL_PREFIXES = WordTable.of("""
            at ca sm km kmi mk ccm ck me mke mkh md tlm ak sp spcmc spbmc nt cm ecm cmc okm dsm bsc mg
            """);

    /** Makers whose name may be followed by letters of a model, and then by its number. */
    private static final String[] MAKERS = {
        "schoeps",
        "neumann",
        "sennheiser",
        "senn",
        "akg",
        "beyerdynamic",
        "beyer",
        "nakcm",
        "sonyecm",
        "dpa",
        "mbho",
        "gefell",
        "milab",
        "shure",
        "oktava",
        "rode",
        "audiotechnica",
        "churchaudio",
        "earthworks"
    };

    private static final int MOST_MODEL_LETTERS = 4;

    private Microphones() {}

    /** Returns whether a word such as {@code fob}, {@code nak300} or {@code schoepsmk4} stands for microphones. */
    public static boolean isMicrophone(String lowerCaseWord) {
        int digit = 0;
        while (digit < lowerCaseWord.length() && !Texts.isDigit(lowerCaseWord.charAt(digit))) {
            digit++;
        }
        String letters = lowerCaseWord.substring(0, digit).replace("-", "");
        if (digit == lowerCaseWord.length()) {
            return MICROPHONE_WORDS.contains(letters);
        }
        int digits = Texts.digitsEnd(lowerCaseWord, digit) - digit;
        if (digits > 4) {
            return false;
        }
        if (letters.equals("nak")) {
            // Nakamichi's other numbers, such as 550, are tape decks.
            return digits >= 3 && lowerCaseWord.charAt(digit + 1) == '0';
        }
        // With one digit, these are more often a version or a count: mk2, md1.
        return MICROPHONE_WORDS.contains(letters)
                || (MODEL_PREFIXES.contains(letters) && digits >= 2)
                || startsWithMaker(letters);
    }

    private static boolean startsWithMaker(String letters) {
        for (String maker : MAKERS) {
            if (letters.startsWith(maker)) {
                String series = letters.substring(maker.length());
                return series.length() <= 2 || (series.length() <= MOST_MODEL_LETTERS && isSeries(series));
            }
        }
        return false;
    }

    private static boolean isSeries(String letters) {
        return MODEL_PREFIXES.contains(letters) || letters.equals("beta") || letters.equals("ksm");
    }
}
