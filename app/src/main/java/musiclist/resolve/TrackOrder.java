package musiclist.resolve;

import musiclist.naming.DiscName;
import musiclist.naming.TrackName;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** What a file's path says about its place in the album. */
public final class TrackOrder {
    private TrackOrder() {}

    /** Returns what the name says, with the disc of the innermost disc folder where it lies in one. */
    public static TrackName named(String key) {
        int slash = key.lastIndexOf('/');
        TrackName name = TrackName.parse(FileNames.display(key.substring(slash + 1)));
        Integer disc = slash < 0 ? null : discOf(key.substring(0, slash));
        return disc == null ? name : new TrackName(disc, name.number(), name.title());
    }

    /** Sides count on through their records, so "LP2/Side A" is the third. */
    private static @Nullable Integer discOf(String folder) {
        int slash = folder.lastIndexOf('/');
        String name = folder.substring(slash + 1);
        Integer own = DiscName.parse(name);
        Integer outer = slash < 0 ? null : discOf(folder.substring(0, slash));
        if (own == null || outer == null) {
            return own == null ? outer : own;
        }
        return DiscName.isSide(name) && own <= 2 ? Math.max(outer - 1, 0) * 2 + own : own;
    }

    public static int compare(TrackName a, TrackName b) {
        return compare(a.disc(), a.number(), b.disc(), b.number());
    }

    /** A track with no disc is on the first, and one with no number comes last. */
    static int compare(
            @Nullable Integer discA, @Nullable Integer numberA, @Nullable Integer discB, @Nullable Integer numberB) {
        int byDisc = Integer.compare(discA == null ? 1 : discA, discB == null ? 1 : discB);
        return byDisc != 0
                ? byDisc
                : Integer.compare(
                        numberA == null ? Integer.MAX_VALUE : numberA, numberB == null ? Integer.MAX_VALUE : numberB);
    }
}
