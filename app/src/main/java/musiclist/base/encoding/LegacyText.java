package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Repairs text that is declared as Latin-1 but holds UTF-8 or a local code page. Each char of a value is one byte. */
public final class LegacyText {
    private static final int SAMPLE_BYTES = 8192;

    /**
     * The page of all that is not UTF-8: the one that was named, or a Latin one that the words leave no doubt about.
     */
    private final @Nullable Charset certain;

    private final @Nullable CodePage guessed;

    private LegacyText(@Nullable Charset certain, @Nullable CodePage guessed) {
        this.certain = certain;
        this.guessed = guessed;
    }

    /** Guesses one code page for all the values, since one title is often too short to tell its code page. */
    public static LegacyText of(List<String> values, @Nullable Charset override) {
        if (override != null) {
            return new LegacyText(override, null);
        }
        StringBuilder sample = new StringBuilder();
        Set<String> seen = new HashSet<>();
        for (String value : values) {
            if (sample.length() < SAMPLE_BYTES && hasHighBytes(value) && seen.add(value) && asUtf8(value) == null) {
                String text = value.stripTrailing();
                sample.append(text, 0, Math.min(text.length(), SAMPLE_BYTES)).append('\n');
            }
        }
        String text = sample.toString();
        if (text.isEmpty()) {
            return new LegacyText(null, null);
        }
        CodePage guessed = WesternText.isPlain(text) ? null : CodePage.guess(text);
        return new LegacyText(guessed == null ? LatinCodePages.guess(text) : null, guessed);
    }

    /** Returns the text that a value stands for. ASCII, and text that is Unicode already, stay as they are. */
    public String repair(String value) {
        if (!hasHighBytes(value)) {
            return value;
        }
        String utf8 = asUtf8(value);
        if (guessed != null && isInPage(value, guessed, utf8 != null)) {
            return decode(value, guessed.charset());
        }
        if (utf8 != null) {
            return utf8;
        }
        return certain == null ? WesternText.decode(value) : decode(value, certain);
    }

    Charset charset() {
        return guessed != null ? guessed.charset() : requireNonNullElse(certain, WesternText.CHARSET);
    }

    /** Two Chinese characters can be valid UTF-8 by chance, and a Russian album can hold a French title. */
    private static boolean isInPage(String value, CodePage page, boolean validUtf8) {
        double fit = page.fit(value);
        return validUtf8 ? fit >= 1 : fit > 0.5 || !WesternText.isPlain(value);
    }

    /** A field of fixed width may end in the middle of a character. */
    private static String decode(String value, Charset charset) {
        String text = new String(value.getBytes(ISO_8859_1), charset);
        return text.endsWith("\uFFFD") ? text.substring(0, text.length() - 1) : text;
    }

    private static @Nullable String asUtf8(String value) {
        ByteBuffer in = ByteBuffer.wrap(value.getBytes(ISO_8859_1));
        CharBuffer out = CharBuffer.allocate(value.length());
        if (UTF_8.newDecoder().decode(in, out, false).isError()) {
            return null;
        }
        String text = out.flip().toString();
        int savedBytes = in.position() - text.length();
        boolean cutShort = in.hasRemaining();
        boolean convincing = !cutShort || savedBytes > 3 || (savedBytes > 0 && value.length() >= 28);
        return convincing && !isAccident(text) ? text : null;
    }

    /**
     * A Western capital or sharp s before a quote or an ellipsis is valid UTF-8 too, for a letter of another script.
     */
    private static boolean isAccident(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean foreign = (c >= 0x240 && c < 0x2B0 && c != 0x259) || (c >= 0x460 && c < 0x800);
            if (c >= 0x80 && !(foreign && at > 0 && Texts.isAsciiLetter(text.charAt(at - 1)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasHighBytes(String value) {
        int all = 0;
        for (int at = 0; at < value.length(); at++) {
            all |= value.charAt(at);
        }
        return all >= 0x80 && all <= 0xFF;
    }
}
