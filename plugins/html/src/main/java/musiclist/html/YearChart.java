package musiclist.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Albums by year as bars. Every measure is a percentage of the drawing. */
record YearChart(List<Bar> bars, List<Tick> ticks, String summary) {
    /** A longer gap is drawn this wide, so that one mistyped year cannot squeeze the others. */
    private static final int WIDEST_STEP = 8;

    private static final int FEWEST_SLOTS = 12;
    private static final double LOWEST_BAR = 3;
    private static final double LABEL_WIDTH = 13;

    record Bar(int year, int albums, String x, String width, String height) {}

    record Tick(int year, String x) {}

    /** Returns null where there are no two years to compare. */
    static @Nullable YearChart of(Map<DatePeriod, Integer> periods) {
        NavigableMap<Integer, Integer> albums = new TreeMap<>();
        periods.forEach((period, count) -> {
            if (period.isYear()) {
                albums.put(period.year(), count);
            }
        });
        if (albums.size() < 2) {
            return null;
        }
        NavigableMap<Integer, Integer> slots = slots(albums);
        int used = slots.lastEntry().getValue() + 1;
        double width = 100.0 / Math.max(used, FEWEST_SLOTS);
        double margin = (100 - used * width) / 2;
        NavigableMap<Integer, Double> middles = new TreeMap<>();
        slots.forEach((year, slot) -> middles.put(year, margin + (slot + 0.5) * width));
        Map.Entry<Integer, Integer> peak = Collections.max(albums.entrySet(), Map.Entry.comparingByValue());
        List<Bar> bars = new ArrayList<>();
        middles.forEach((year, middle) -> {
            int count = albums.getOrDefault(year, 0);
            double height = Math.max(LOWEST_BAR, 100.0 * count / peak.getValue());
            bars.add(new Bar(year, count, percent(middle - width * 0.4), percent(width * 0.8), percent(height)));
        });
        String summary = "from " + albums.firstKey() + " to " + albums.lastKey() + ", most in " + peak.getKey();
        return new YearChart(bars, ticks(middles), summary);
    }

    private static NavigableMap<Integer, Integer> slots(NavigableMap<Integer, Integer> albums) {
        NavigableMap<Integer, Integer> slots = new TreeMap<>();
        int previous = albums.firstKey();
        int slot = 0;
        for (int year : albums.keySet()) {
            slot += Math.min(year - previous, WIDEST_STEP);
            slots.put(year, slot);
            previous = year;
        }
        return slots;
    }

    /** Labels the first year, the last, and the round ones between that have room. */
    private static List<Tick> ticks(NavigableMap<Integer, Double> middles) {
        List<Tick> ticks = new ArrayList<>();
        double end = middles.lastEntry().getValue();
        double taken = -LABEL_WIDTH;
        for (Map.Entry<Integer, Double> entry : middles.entrySet()) {
            int year = entry.getKey();
            double middle = entry.getValue();
            boolean room = middle - taken >= LABEL_WIDTH && end - middle >= LABEL_WIDTH;
            if (year == middles.firstKey() || year == middles.lastKey() || (year % 5 == 0 && room)) {
                ticks.add(new Tick(year, percent(middle)));
                taken = middle;
            }
        }
        return ticks;
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.2f%%", value);
    }
}
