package musiclist.base.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Playing times as people type them. */
public final class Lengths {
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,6}):([0-5]?\\d)|(\\d{1,6})):([0-5]\\d(?:\\.\\d{1,9})?)");

    private Lengths() {}

    /** Returns the seconds of {@code HH:mm:ss} or {@code mm:ss}, which may end in a fraction, or null. */
    public static @Nullable Double parse(String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (!clock.matches()) {
            return null;
        }
        long minutes = clock.group(1) == null
                ? Long.parseLong(clock.group(3))
                : Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
        return minutes * 60 + Double.parseDouble(clock.group(4));
    }
}
