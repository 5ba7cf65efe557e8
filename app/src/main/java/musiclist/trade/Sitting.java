package musiclist.trade;

import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.text.Fold;

/** Which of two shows on one day. */
public enum Sitting {
    EARLY("early|matinee|afternoon|(?:1st|first) show|show 1", 'a'),
    LATE("late|evening|(?:2nd|second) show|show 2", 'b'),
    UNSTATED("", ' ');

    private final Pattern words;
    private final Pattern afterDate;

    Sitting(String words, char letter) {
        this.words = Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z\\d])");
        afterDate = Pattern.compile("\\d\\d[-./]\\d\\d" + letter + "(?![a-z])");
    }

    /** Reads it from an album's date, title and marks, joined. One that names both shows is either. */
    public static Sitting in(String text) {
        String folded = Fold.fold(text);
        boolean early = EARLY.isIn(folded);
        return early == LATE.isIn(folded) ? UNSTATED : early ? EARLY : LATE;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean agreesWith(Sitting other) {
        return this == other || this == UNSTATED || other == UNSTATED;
    }

    private boolean isIn(String folded) {
        return words.matcher(folded).find() || afterDate.matcher(folded).find();
    }
}
