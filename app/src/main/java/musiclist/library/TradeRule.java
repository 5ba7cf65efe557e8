package musiclist.library;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Options;
import musiclist.catalog.Listing;
import musiclist.catalog.Summary;
import musiclist.report.Monitor;
import musiclist.text.Counts;

/** What {@code --trade} withholds. Every command that shares albums asks here. */
public final class TradeRule {
    private TradeRule() {}

    /** Returns the albums that may be offered, and tells the user how many may not. */
    public static List<Listing> offered(List<Listing> albums, Library library, Clock clock, Monitor monitor) {
        LocalDate today = LocalDate.now(clock);
        Map<String, Summary> byPlace = new HashMap<>();
        library.catalog().albums().forEach(album -> byPlace.put(album.disk() + "/" + album.place(), album.summary()));
        List<Listing> offered = new ArrayList<>();
        int marked = 0;
        for (Listing album : albums) {
            List<Summary> nest = withOuterAlbums(album, byPlace);
            if (isMarked(options(nest), today)) {
                marked++;
            } else if (nest.stream().noneMatch(Summary::iniUnreadable)) {
                offered.add(album);
            }
        }
        int withheld = albums.size() - offered.size();
        if (withheld > 0) {
            List<String> reasons = new ArrayList<>();
            if (marked > 0) {
                reasons.add(marked + " marked NFT or HIDDEN");
            }
            if (withheld > marked) {
                reasons.add((withheld - marked) + " with an album.ini line that cannot be read");
            }
            monitor.note("Left out " + Counts.of(withheld, "album") + ": " + String.join(", ", reasons) + ".");
        }
        return offered;
    }

    /** What the album.ini of "Show" withholds, it withholds in "Show/Bonus" too. The outermost album comes first. */
    private static List<Summary> withOuterAlbums(Listing album, Map<String, Summary> byPlace) {
        List<Summary> nest = new ArrayList<>();
        String key = album.key();
        for (int end = key.indexOf('/'); end >= 0; end = key.indexOf('/', end + 1)) {
            Summary outer = byPlace.get(album.disk() + "/" + Listing.place(album.artistKey(), key.substring(0, end)));
            if (outer != null) {
                nest.add(outer);
            }
        }
        nest.add(album.summary());
        return nest;
    }

    private static Options options(List<Summary> nest) {
        Map<String, String> values = new HashMap<>();
        nest.forEach(album -> values.putAll(album.options().values()));
        return new Options(values);
    }

    private static boolean isMarked(Options options, LocalDate today) {
        return options.isSet("HIDDEN")
                || (options.isSet("NFT") && !hasPassed(requireNonNull(options.get("NFT")), today));
    }

    /** Any value that is not a day in the past holds the album back. */
    private static boolean hasPassed(String value, LocalDate today) {
        try {
            return value.length() == "yyyy-mm-dd".length()
                    && LocalDate.parse(value).isBefore(today);
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
