package musiclist.base.dates;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A date that may be known only in part.
 *
 * @param iso {@code 1977-05-08}, {@code 1977-05} or {@code 1977}, with an x for each unknown digit
 */
public record ShowDate(String iso) {
    /** Returns the date if all are the same, and null if they differ or there is none. */
    static @Nullable ShowDate onlyOne(Collection<ShowDate> dates) {
        Set<ShowDate> distinct = Set.copyOf(dates);
        return distinct.size() == 1 ? distinct.iterator().next() : null;
    }

    public boolean isFull() {
        return iso.length() == "yyyy-mm-dd".length() && iso.indexOf('x') < 0;
    }

    /** Returns whether no digit that both know differs. */
    public boolean agreesWith(ShowDate other) {
        for (int at = 0; at < Math.min(iso.length(), other.iso.length()); at++) {
            char own = iso.charAt(at);
            char theirs = other.iso.charAt(at);
            if (own != theirs && own != 'x' && theirs != 'x') {
                return false;
            }
        }
        return true;
    }
}
