package musiclist.lists;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running or changing the text of a CSV cell, by an apostrophe in front. Text that starts
 * with an apostrophe gets one too, so a reader has the text back by dropping the first.
 */
final class CsvCellGuard {
    private static final Pattern FORMULA = Pattern.compile("'|\\p{Z}*+[-=+@－＝＋＠]");

    /** A spreadsheet that expects another separator starts a cell here, whatever the quotes say. */
    private static final Pattern INNER_FORMULA = Pattern.compile("[,;](?=\"*+[-=+@])");

    /** Whole numbers and full dates are read as what they are. */
    private static final Pattern HARMLESS = Pattern.compile("0|[1-9]\\d{0,10}|(19|20)\\d\\d-\\d\\d-\\d\\d");

    private static final String MONTH = "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?"
            + "|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?";
    private static final Pattern CONVERTED = Pattern.compile(
            "true|false|#[a-z/0]++[!?]?|(?=\\D*+\\d)(?:" + MONTH + "|[ap]m?\\b|(?<=\\d)[et]|[-+\\d .,:/%()\\p{Sc}])++",
            Pattern.CASE_INSENSITIVE);

    private CsvCellGuard() {}

    /** Guards against formulas, and against {@code 1977-05}, {@code 3/4} or {@code 007} becoming something else. */
    static String guarded(String text) {
        String safe = noFormula(text);
        return CONVERTED.matcher(safe).matches() && !HARMLESS.matcher(safe).matches() ? "'" + safe : safe;
    }

    static String noFormula(String text) {
        String spaced = INNER_FORMULA.matcher(text).replaceAll("$0 ");
        return FORMULA.matcher(text).lookingAt() ? "'" + spaced : spaced;
    }
}
