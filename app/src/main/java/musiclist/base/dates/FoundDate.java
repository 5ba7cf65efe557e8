package musiclist.base.dates;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A day inside a line.
 *
 * @param start the index of its first character, or of the weekday in front of it
 * @param end the index after its last character
 * @param readings the day that each possible order makes of it; never empty
 */
public record FoundDate(int start, int end, Map<DateOrder, ShowDate> readings) {
    /** Returns the day if all readings agree. */
    public @Nullable ShowDate certain() {
        return ShowDate.onlyOne(readings.values());
    }
}
