package musiclist.work.trade;

import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.base.text.Fold;

/** Which of two shows on one day. */
public enum EarlyOrLate {
    EARLY("early|matinee|afternoon|(?:1st|first) show|show 1", 'a'),
    LATE("late|evening|(?:2nd|second) show|show 2", 'b'),
    UNSTATED("", ' ');

    private static final Pattern IN_PASSING = Pattern.compile(
            "(?:early|late|afternoon|evening)[ -](?!shows?\\b|set\\b|gig|concert|performance|sbd|aud|and late|or late)(?=[\\p{L}\\d])");

    private final Pattern words;
    private final Pattern afterDate;

    EarlyOrLate(String words, char letter) {
        this.words = Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z\\d])");
        afterDate = Pattern.compile("\\d\\d[-./]\\d\\d" + letter + "(?![a-z])");
    }

    /** Reads a field that is meant for this. One that names both shows gives {@link #UNSTATED}. */
    public static EarlyOrLate in(String text) {
        String folded = Fold.fold(text);
        boolean early = EARLY.isIn(folded);
        return early == LATE.isIn(folded) ? UNSTATED : early ? EARLY : LATE;
    }

    /** Also reads a date or a title, where "Early Days" and "An Evening With" name no show. */
    public static EarlyOrLate in(String prose, String marks) {
        return in(IN_PASSING.matcher(Fold.fold(prose)).replaceAll("") + "; " + marks);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean agreesWith(EarlyOrLate other) {
        return this == other || this == UNSTATED || other == UNSTATED;
    }

    private boolean isIn(String folded) {
        return words.matcher(folded).find() || afterDate.matcher(folded).find();
    }
}
