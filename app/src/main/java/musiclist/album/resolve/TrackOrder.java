package musiclist.album.resolve;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.TrackName;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** What a file's path says about its place in the album. */
public final class TrackOrder {
    private TrackOrder() {}

    /** Returns what each file's name says, by its key. If all are numbered like 101, 102 and 201, the hundreds are discs. */
    public static Map<String, TrackName> named(List<String> keys) {
        Map<String, TrackName> names = new LinkedHashMap<>();
        keys.forEach(key -> names.put(key, named(key)));
        if (names.size() > 1 && countInHundreds(names.values())) {
            names.replaceAll((key, name) -> {
                int number = requireNonNull(name.number());
                return new TrackName(number / 100, number % 100, name.title());
            });
        }
        return names;
    }

    private static boolean countInHundreds(Collection<TrackName> names) {
        boolean starts = false;
        for (TrackName name : names) {
            Integer number = name.number();
            if (number == null
                    || number < 100
                    || number > 999
                    || number % 100 == 0
                    || (name.disc() != null && name.disc() != number / 100)) {
                return false;
            }
            starts |= number % 100 == 1;
        }
        return starts;
    }

    /** Returns what the name says, with the disc of the innermost disc folder where it lies in one. */
    private static TrackName named(String key) {
        int slash = key.lastIndexOf('/');
        TrackName name = TrackName.parse(FileNames.display(key.substring(slash + 1)));
        if (slash < 0) {
            return name;
        }
        String folder = key.substring(0, slash);
        Integer disc = discOf(folder);
        // A subfolder without a disc's mark is in the album only because it differs from the others in a last number.
        disc = disc != null ? disc : DiscName.lastNumber(FileNames.lastName(folder));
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
