package musiclist.album.sidefiles.info;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import musiclist.album.naming.Regions;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DateOrder;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.dates.ShowDate;
import musiclist.base.dates.Weekdays;
import org.jspecify.annotations.Nullable;

/** Settles whether 5/8/77 is in May or in August, from what else the text says. */
final class DayOrder {
    /** Americans write this form of shows abroad too, so a town in Europe does not settle it. */
    private static final Pattern SHORT_WITH_SLASHES = Pattern.compile("(?<!\\d)(?:\\d/\\d\\d?|\\d\\d/\\d)/\\d\\d$");

    private static final Pattern DOTS_AND_FULL_YEAR = Pattern.compile("\\d\\.\\d{4}$");

    private final List<InfoLine> lines;
    private final String city;
    private final String knownDate;

    DayOrder(List<InfoLine> lines, String city, String knownDate) {
        this.lines = lines;
        this.city = city;
        this.knownDate = knownDate;
    }

    /** Returns the date without its unknown end, or an empty string if it stays in doubt. */
    String read(String line, FoundDate day) {
        String typed = line.substring(day.start(), day.end());
        Map<DateOrder, ShowDate> readings = readings(typed, day);
        keep(readings, date -> date.agreesWith(new ShowDate(knownDate)));
        for (String word : FoldedWords.of(line)) {
            DayOfWeek weekday = Weekdays.named(word);
            keep(readings, date -> date.isFull() && LocalDate.parse(date.iso()).getDayOfWeek() == weekday);
        }
        if (isOpen(readings)) {
            compareWithOtherDays(readings);
        }
        ShowDate date = isOpen(readings)
                ? byPlace(typed, readings)
                : readings.values().iterator().next();
        String iso = date == null ? "" : Dates.withoutUnknownParts(date.iso());
        return iso.contains("x") ? "" : iso;
    }

    /** Dots do not prove that the day comes first, since Americans write 5.8.77 too. A short year is not first with slashes. */
    private static Map<DateOrder, ShowDate> readings(String typed, FoundDate day) {
        List<FoundDate> withSlashes = typed.contains(".") ? DateFinder.daysIn(typed.replace('.', '/')) : List.of();
        Map<DateOrder, ShowDate> readings =
                new EnumMap<>((withSlashes.isEmpty() ? day : withSlashes.get(0)).readings());
        if (readings.size() > 1 && !typed.contains("-")) {
            readings.remove(DateOrder.YMD);
        }
        return readings;
    }

    /** Looks for the same day in another spelling, and then for days that can be read in one order only. */
    private void compareWithOtherDays(Map<DateOrder, ShowDate> readings) {
        List<ShowDate> certain = new ArrayList<>();
        List<DateOrder> orders = new ArrayList<>();
        for (InfoLine line : lines) {
            for (FoundDate other : DateFinder.daysIn(line.text())) {
                Map<DateOrder, ShowDate> own = readings(line.text().substring(other.start(), other.end()), other);
                if (!isOpen(own)) {
                    certain.addAll(own.values());
                }
                if (own.size() == 1 && !own.containsKey(DateOrder.YMD)) {
                    orders.addAll(own.keySet());
                }
            }
        }
        keep(readings, certain::contains);
        if (Set.copyOf(orders).size() == 1 && readings.containsKey(orders.get(0))) {
            readings.keySet().retainAll(orders);
        }
    }

    private @Nullable ShowDate byPlace(String typed, Map<DateOrder, ShowDate> readings) {
        if (readings.containsKey(DateOrder.YMD)) {
            return null;
        }
        if (Regions.isInUsa(city)) {
            return DOTS_AND_FULL_YEAR.matcher(typed).find() ? null : readings.get(DateOrder.MDY);
        }
        boolean dayFirst = typed.contains(".")
                || (Regions.isInEurope(city)
                        && !SHORT_WITH_SLASHES.matcher(typed).find());
        return dayFirst ? readings.get(DateOrder.DMY) : null;
    }

    /** Keeps the readings that pass a test, unless none does. */
    private static void keep(Map<DateOrder, ShowDate> readings, Predicate<ShowDate> test) {
        if (readings.values().stream().anyMatch(test)) {
            readings.values().removeIf(test.negate());
        }
    }

    private static boolean isOpen(Map<DateOrder, ShowDate> readings) {
        return Set.copyOf(readings.values()).size() > 1;
    }
}
