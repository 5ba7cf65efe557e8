package musiclist.album.naming;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.Options;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * One mention of NFT or HIDDEN.
 *
 * @param option {@code NFT} or {@code HIDDEN}
 * @param value what follows its {@code =}; {@code true} where nothing does
 */
public record TradeMark(String option, String value) {
    public static final String NFT = "NFT";
    public static final String HIDDEN = "HIDDEN";

    /** Only letters that have a case continue a word, since Japanese and Chinese put no spaces around one. */
    private static final String LETTER = "[\\p{Lu}\\p{Ll}\\p{M}]";

    private static final Pattern WORD =
            Pattern.compile("(?<!" + LETTER + ")(?i:nft|hidden|not[ _-]for[ _-]trade)(?!" + LETTER + ")");
    private static final Pattern VALUE = Pattern.compile("\\s*=([^\\[\\]){},;]*)");

    /** Outside brackets a value is one word or day, since the rest of the name follows it. "no trades" stays whole. */
    private static final Pattern BARE_VALUE =
            Pattern.compile("\\s*=\\s*(\\d{4}-\\d\\d-\\d\\d(?!-?\\d)|[\\p{L}\\d-]*(?i:[ _.]trad\\w+)?)");

    private static final String OPENING = "[({<【「";
    private static final String CLOSING = "])}>】」";

    /** Finds the words in capitals, NFT within brackets, HIDDEN alone in brackets, and "not for trade". */
    public static List<TradeMark> in(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC);
        List<TradeMark> marks = new ArrayList<>(0);
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String bracketed = sinceOpenBracket(text.substring(0, word.start()));
            String after = text.substring(word.end());
            if (isMark(word.group(), bracketed, after)) {
                Matcher value = (bracketed == null ? BARE_VALUE : VALUE).matcher(after);
                marks.add(of(word.group(), value.lookingAt() ? value.group(1) : ""));
            }
        }
        return marks;
    }

    /** Takes any spelling of the word. */
    public static TradeMark of(String word, String value) {
        return new TradeMark(word.equalsIgnoreCase(HIDDEN) ? HIDDEN : NFT, value.isBlank() ? "true" : value.strip());
    }

    public boolean isSwitchedOff() {
        return Objects.equals(Options.truth(value), false);
    }

    /** Returns true unless the value means no, or is a past day on NFT. */
    public boolean withholdsOn(LocalDate today) {
        return !isSwitchedOff() && !(option.equals(NFT) && isDayBefore(today));
    }

    private boolean isDayBefore(LocalDate today) {
        try {
            return value.length() == "yyyy-mm-dd".length()
                    && LocalDate.parse(value).isBefore(today);
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** Returns whether an option is NFT or HIDDEN. */
    public static boolean isOption(@Nullable String option) {
        return NFT.equals(option) || HIDDEN.equals(option);
    }

    private static boolean isMark(String word, @Nullable String bracketed, String after) {
        if (word.equals(NFT) || word.equals(HIDDEN) || word.length() > HIDDEN.length()) {
            return true;
        }
        if (bracketed == null) {
            return false;
        }
        char next = Texts.charAt(after.strip(), 0);
        return word.equalsIgnoreCase(NFT) || (bracketed.isBlank() && (next == '=' || CLOSING.indexOf(next) >= 0));
    }

    /** Returns the text behind a bracket that is still open at its end, or null if none is. */
    private static @Nullable String sinceOpenBracket(String text) {
        int open = lastOf(OPENING, text);
        return open <= lastOf(CLOSING, text) ? null : text.substring(open + 1);
    }

    private static int lastOf(String characters, String text) {
        return characters.chars().map(text::lastIndexOf).max().orElse(-1);
    }
}
