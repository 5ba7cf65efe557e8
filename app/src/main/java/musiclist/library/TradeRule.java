package musiclist.library;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.Options;
import musiclist.catalog.Listing;
import musiclist.report.Monitor;
import musiclist.text.Counts;

/** What {@code --trade} withholds. Every command that shares albums asks here. */
public final class TradeRule {
    private TradeRule() {}

    /** Returns the albums that may be offered, and tells the user how many may not. */
    public static List<Listing> offered(List<Listing> albums, Clock clock, Monitor monitor) {
        LocalDate today = LocalDate.now(clock);
        List<Listing> offered = new ArrayList<>();
        int marked = 0;
        for (Listing album : albums) {
            if (isMarked(album.summary().options(), today)) {
                marked++;
            } else if (!album.summary().iniUnreadable()) {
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
