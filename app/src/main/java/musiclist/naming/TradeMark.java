package musiclist.naming;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.Options;
import musiclist.text.Texts;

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
    private static final Pattern EXTENSION = Pattern.compile("\\.\\w+$");
    private static final String OPENING = "[({<【「";
    private static final String CLOSING = "])}>】」";

    /** Finds the words in capitals, NFT within brackets, HIDDEN alone in brackets, and "not for trade". */
    public static List<TradeMark> in(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC);
        List<TradeMark> marks = new ArrayList<>(0);
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (isMark(word.group(), text.substring(0, word.start()), text.substring(word.end()))) {
                marks.add(of(word.group(), valueAfter(text.substring(word.end()))));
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

    /** Any value withholds but one that means no, and for NFT a day in the past. */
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

    private static boolean isMark(String word, String before, String after) {
        if (word.equals(NFT) || word.equals(HIDDEN) || word.length() > HIDDEN.length()) {
            return true;
        }
        int open = lastOf(OPENING, before);
        if (open <= lastOf(CLOSING, before)) {
            return false;
        }
        char next = Texts.charAt(after.strip(), 0);
        return word.equalsIgnoreCase(NFT)
                || (before.substring(open + 1).isBlank() && (next == '=' || CLOSING.indexOf(next) >= 0));
    }

    private static int lastOf(String characters, String text) {
        return characters.chars().map(text::lastIndexOf).max().orElse(-1);
    }

    private static String valueAfter(String rest) {
        Matcher value = VALUE.matcher(EXTENSION.matcher(rest).replaceFirst(""));
        return value.lookingAt() ? value.group(1) : "";
    }
}
