package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.prober.CharsetProber;

/**
 * A code page for a non-Latin script, and how to guess it. The detector's statistics alone need more text than a
 * title has, so they are weighed together with how well formed the decoded words are and how common the page is.
 */
abstract sealed class CodePage permits SingleByteCodePage, DoubleByteCodePage {
    private static final double LEAST_FIT = 0.6;
    private static final double FIT_WEIGHT = 3;
    private static final int PROBED_BYTES = 512;

    private final String charsetName;
    private final double commonness;
    private final Supplier<CharsetProber> probers;

    CodePage(String charsetName, double commonness, Supplier<CharsetProber> probers) {
        this.charsetName = charsetName;
        this.commonness = commonness;
        this.probers = probers;
    }

    /** Returns the likeliest page for chars that stand for bytes, or null if they make words in none. */
    static @Nullable CodePage guess(String bytes) {
        CodePage best = null;
        double bestScore = 0;
        for (CodePage page : Stream.<CodePage>concat(SingleByteCodePage.ALL.stream(), DoubleByteCodePage.ALL.stream())
                .toList()) {
            double fit = Charset.isSupported(page.charsetName) ? page.fit(bytes) : 0;
            double score = fit < LEAST_FIT ? 0 : fit * FIT_WEIGHT + page.commonness + page.likelihood(bytes);
            if (score > bestScore) {
                best = page;
                bestScore = score;
            }
        }
        return best;
    }

    final Charset charset() {
        return Charset.forName(charsetName);
    }

    /** Returns the share of the characters beyond ASCII that are ordinary where they stand. */
    final double fit(String bytes) {
        String text = decode(bytes);
        double ordinary = 0;
        int all = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            char after = Texts.charAt(text, at + 1);
            boolean cutShort = c == '\uFFFD' && after <= '\n' && all > 4;
            if (c >= 0x80 && !cutShort) {
                all++;
                ordinary += fit(Texts.charAt(text, at - 1), c, after);
            }
        }
        return all == 0 ? 0 : ordinary / all;
    }

    /** Returns how ordinary a character is between two others, from 0 to 1. */
    abstract double fit(char before, char c, char after);

    /** Returns how much the text is like the page's language, from about 0 to 1. */
    abstract double likelihood(String bytes);

    final String decode(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), charset());
    }

    /** A prober gives no result for a short text, so the text is repeated. */
    final double confidence(String bytes) {
        byte[] repeated = bytes.repeat(PROBED_BYTES / bytes.length() + 1).getBytes(ISO_8859_1);
        CharsetProber prober = probers.get();
        prober.handleData(repeated, 0, repeated.length);
        return Math.min(1, prober.getConfidence());
    }

    /** Returns the share of the letters beyond ASCII that pass a test. */
    static double share(String text, IntPredicate test) {
        return text.chars()
                .filter(c -> c >= 0x80 && Character.isLetter(c))
                .map(c -> test.test(c) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
