package musiclist.library;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.catalog.Listing;
import musiclist.catalog.Summary;
import musiclist.naming.AlbumName;
import musiclist.report.Monitor;
import musiclist.text.Counts;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** What {@code --trade} withholds. Every command that shares albums asks here. */
public final class TradeRule {
    private enum Reason {
        MARKED("marked NFT or HIDDEN"),
        UNREADABLE("with an album.ini line that cannot be read"),
        COPY("withheld on another disk");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private final Map<String, List<Listing>> byPlace = new HashMap<>();
    private final Map<String, List<Listing>> byStandardPlace = new HashMap<>();
    private final LocalDate today;

    private TradeRule(Library library, LocalDate today) {
        this.today = today;
        for (Listing album : library.catalog().albums()) {
            byPlace.computeIfAbsent(album.place(), place -> new ArrayList<>(1)).add(album);
            for (String name : namesOfCopies(album)) {
                byStandardPlace
                        .computeIfAbsent(name, place -> new ArrayList<>(1))
                        .add(album);
            }
        }
    }

    /** A copy may lie in another layout, and an album.ini may have filed one of the two under another artist. */
    private static List<String> namesOfCopies(Listing album) {
        return album.hasArtistFolder() || album.location().isLoose()
                ? List.of(album.standardPlace())
                : List.of(album.standardPlace(), "/" + album.key());
    }

    /** Returns the albums that may be offered, and tells the user how many may not. */
    public static List<Listing> offered(List<Listing> albums, Library library, Clock clock, Monitor monitor) {
        return albums.stream()
                .filter(withheld(albums, library, clock, monitor).negate())
                .toList();
    }

    /** Returns the test for any album of the library, and tells the user how many of these it withholds. */
    public static Predicate<Listing> withheld(List<Listing> albums, Library library, Clock clock, Monitor monitor) {
        TradeRule rule = new TradeRule(library, LocalDate.now(clock));
        List<Reason> found =
                albums.stream().map(rule::reason).filter(Objects::nonNull).toList();
        if (!found.isEmpty()) {
            String reasons = Stream.of(Reason.values())
                    .filter(found::contains)
                    .map(reason -> Collections.frequency(found, reason) + " " + reason.words)
                    .collect(Collectors.joining(", "));
            monitor.note("Left out " + Counts.of(found.size(), "album") + ": " + reasons + ".");
        }
        return album -> rule.reason(album) != null;
    }

    /** A backup on the shelf cannot be marked, and would offer the album all the same. */
    private @Nullable Reason reason(Listing album) {
        Reason own = ownReason(album);
        if (own != null) {
            return own;
        }
        boolean copyWithheld = namesOfCopies(album).stream()
                .flatMap(name -> byStandardPlace.getOrDefault(name, List.of()).stream())
                .anyMatch(copy -> copy.disk() != album.disk() && ownReason(copy) != null);
        return copyWithheld ? Reason.COPY : null;
    }

    /**
     * What the album.ini of "Show" withholds, it withholds in "Show/Bonus" too, unless that says otherwise. An option that
     * it only has from the name of "Show" says nothing.
     */
    private @Nullable Reason ownReason(Listing album) {
        Map<String, String> named = new HashMap<>();
        Map<String, String> options = new HashMap<>();
        boolean unreadable = album.summary().iniUnreadable();
        List<String> places = new ArrayList<>(album.location().placesOfOuterAlbums());
        places.add(album.place());
        for (String place : places.size() > 1 ? places : List.<String>of()) {
            Map<String, String> inName = AlbumName.parse(FileNames.display(FileNames.lastName(place)), List.of())
                    .options();
            named.putAll(inName);
            options.putAll(inName);
            Summary level = at(album.disk(), place);
            if (level != null) {
                Map<String, String> own = new HashMap<>(level.options().values());
                named.forEach(own::remove);
                options.putAll(own);
                unreadable |= level.iniUnreadable();
            }
        }
        if (isMarked(album.summary().options()) || isMarked(new Options(options))) {
            return Reason.MARKED;
        }
        return unreadable ? Reason.UNREADABLE : null;
    }

    private @Nullable Summary at(long disk, String place) {
        return byPlace.getOrDefault(place, List.of()).stream()
                .filter(album -> album.disk() == disk
                        && !(place.isEmpty() && album.location().isLoose()))
                .findFirst()
                .map(Listing::summary)
                .orElse(null);
    }

    private boolean isMarked(Options options) {
        return options.isSet("HIDDEN") || (options.isSet("NFT") && !hasPassed(requireNonNull(options.get("NFT"))));
    }

    /** Any value that is not a day in the past holds the album back. */
    private boolean hasPassed(String value) {
        try {
            return value.length() == "yyyy-mm-dd".length()
                    && LocalDate.parse(value).isBefore(today);
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
