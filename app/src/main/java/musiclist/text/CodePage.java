package musiclist.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SJISProber;
import org.mozilla.universalchardet.prober.SingleByteCharsetProber;
import org.mozilla.universalchardet.prober.sequence.HebrewModel;
import org.mozilla.universalchardet.prober.sequence.Ibm866Model;
import org.mozilla.universalchardet.prober.sequence.Koi8rModel;
import org.mozilla.universalchardet.prober.sequence.Win1251Model;
import org.mozilla.universalchardet.prober.sequence.Win1253Model;

/**
 * The code pages that are guessed. The detector's statistics alone need more text than a title has, so they are weighed
 * together with how well formed the decoded words are and how common the page is.
 */
enum CodePage {
    WINDOWS_CYRILLIC("windows-1251", 0.3, UnicodeScript.CYRILLIC),
    KOI8("KOI8-R", 0, UnicodeScript.CYRILLIC),
    DOS_CYRILLIC("IBM866", 0, UnicodeScript.CYRILLIC),
    GREEK("windows-1253", 0, UnicodeScript.GREEK),
    HEBREW("windows-1255", 0, UnicodeScript.HEBREW),
    SHIFT_JIS("windows-31j", 0.3, 0x8140, 0x8396, 0x889F, 0x9872),
    GBK("GB18030", 0.25, 0xA1A1, 0xA3FE, 0xB0A1, 0xD7F9),
    BIG5("x-windows-950", 0.2, 0xA140, 0xA2FE, 0xA440, 0xC67E),
    KOREAN("x-windows-949", 0.26, 0xA1A1, 0xA3FE, 0xB0A1, 0xC8FE),
    EUC_JP("EUC-JP", 0.15, 0xA1A1, 0xA5F6, 0xB0A1, 0xCFD3);

    private static final double LEAST_FIT = 0.6;
    private static final double DOUBTFUL = 0.4;
    private static final double FIT_WEIGHT = 3;
    private static final double ONLY_SMALL_LETTERS = 0.1;
    private static final double KANA_CONFIDENCE = 1.2;
    private static final int PROBED_BYTES = 512;

    private final String charsetName;
    private final double commonness;
    private final UnicodeScript script;
    private final int firstSign;
    private final int lastSign;
    private final int firstWord;
    private final int lastWord;

    CodePage(String charsetName, double commonness, UnicodeScript script) {
        this(charsetName, commonness, script, 0, 0, 0, 0);
    }

    /** East Asian standards keep punctuation and kana in one block of codes, and everyday characters in another. */
    CodePage(String charsetName, double commonness, int firstSign, int lastSign, int firstWord, int lastWord) {
        this(charsetName, commonness, UnicodeScript.HAN, firstSign, lastSign, firstWord, lastWord);
    }

    CodePage(
            String charsetName,
            double commonness,
            UnicodeScript script,
            int firstSign,
            int lastSign,
            int firstWord,
            int lastWord) {
        this.charsetName = charsetName;
        this.commonness = commonness;
        this.script = script;
        this.firstSign = firstSign;
        this.lastSign = lastSign;
        this.firstWord = firstWord;
        this.lastWord = lastWord;
    }

    /** Returns the likeliest page for chars that stand for bytes, or null if they make words in none. */
    static @Nullable CodePage guess(String bytes) {
        CodePage best = null;
        double bestScore = 0;
        for (CodePage page : values()) {
            double fit = Charset.isSupported(page.charsetName) ? page.fit(bytes) : 0;
            double score = fit < LEAST_FIT ? 0 : fit * FIT_WEIGHT + page.likelihood(bytes);
            if (score > bestScore) {
                best = page;
                bestScore = score;
            }
        }
        return best;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** Returns the share of the characters beyond ASCII that are ordinary where they stand. */
    double fit(String bytes) {
        Charset charset = charset();
        String text = new String(bytes.getBytes(ISO_8859_1), charset);
        double ordinary = 0;
        int all = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            char before = Texts.charAt(text, at - 1);
            char after = Texts.charAt(text, at + 1);
            boolean cutShort = c == '\uFFFD' && after <= '\n' && all > 4;
            if (c >= 0x80 && !cutShort) {
                all++;
                ordinary +=
                        script == UnicodeScript.HAN ? wideFit(before, c, after, charset) : letterFit(before, c, after);
            }
        }
        return all == 0 ? 0 : ordinary / all;
    }

    private double letterFit(char before, char c, char after) {
        if (!Character.isLetter(c)) {
            boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
            return "«»“”„’–—…№\u00A0".indexOf(c) >= 0 && !insideWord ? 1 : 0;
        }
        boolean mixed = Texts.isAsciiLetter(before) || Texts.isAsciiLetter(after);
        boolean caseJumps = Character.isUpperCase(c) ? Character.isLowerCase(before) : Character.isUpperCase(after);
        return UnicodeScript.of(c) != script || mixed || caseJumps ? 0 : 1;
    }

    private double wideFit(char before, char c, char after, Charset charset) {
        byte[] bytes = String.valueOf(c).getBytes(charset);
        boolean amidLatin =
                before < 0x80 && after < 0x80 && (Texts.isAsciiLetter(before) || Texts.isAsciiLetter(after));
        if (bytes.length != 2 || amidLatin) {
            return 0;
        }
        if (Character.isLowerCase(before) || Character.isLowerCase(after)) {
            return DOUBTFUL;
        }
        int code = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        boolean extension = (this == GBK || this == KOREAN) && (code & 0xFF) < 0xA1;
        boolean everyday = (code >= firstSign && code <= lastSign) || (code >= firstWord && code <= lastWord);
        return everyday && !extension ? 1 : Character.isLetter(c) ? DOUBTFUL : 0;
    }

    private double likelihood(String bytes) {
        Charset charset = charset();
        String text = new String(bytes.getBytes(ISO_8859_1), charset);
        if (script == UnicodeScript.HAN) {
            // Kana have the codes of everyday characters in Big5, and no prober counts them.
            boolean kana = this == EUC_JP && share(text, c -> c >= 'ぁ' && c <= 'ヶ') > 0.5;
            return commonness + (kana ? KANA_CONFIDENCE : confidence(bytes));
        }
        // Read in the wrong page, capitals or a script without case come out as small letters only.
        boolean onlySmall = share(text, Character::isLowerCase) >= 1;
        String small = new String(text.toLowerCase(Locale.ROOT).getBytes(charset), ISO_8859_1);
        return commonness + confidence(small) - (onlySmall ? ONLY_SMALL_LETTERS : 0);
    }

    private static double share(String text, IntPredicate test) {
        return text.chars()
                .filter(c -> c >= 0x80 && Character.isLetter(c))
                .map(c -> test.test(c) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** A prober says nothing until it has seen enough, so a short text is shown to it several times. */
    private double confidence(String text) {
        byte[] bytes = text.repeat(PROBED_BYTES / text.length() + 1).getBytes(ISO_8859_1);
        CharsetProber prober = prober();
        prober.handleData(bytes, 0, bytes.length);
        return Math.min(1, prober.getConfidence());
    }

    private CharsetProber prober() {
        return switch (this) {
            case WINDOWS_CYRILLIC -> new SingleByteCharsetProber(new Win1251Model());
            case KOI8 -> new SingleByteCharsetProber(new Koi8rModel());
            case DOS_CYRILLIC -> new SingleByteCharsetProber(new Ibm866Model());
            case GREEK -> new SingleByteCharsetProber(new Win1253Model());
            case HEBREW -> new SingleByteCharsetProber(new HebrewModel());
            case SHIFT_JIS -> new SJISProber();
            case GBK -> new GB18030Prober();
            case BIG5 -> new Big5Prober();
            case KOREAN -> new EUCKRProber();
            case EUC_JP -> new EUCJPProber();
        };
    }
}
