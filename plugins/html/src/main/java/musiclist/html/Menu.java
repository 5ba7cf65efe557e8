package musiclist.html;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A filter and what it offers. Its name is also the script's name for it. */
record Menu(String name, List<Choice> choices) {
    record Choice(String value, String label, int albums) {}

    static List<Menu> all(Survey survey, List<ArtistIndex.Entry> artists) {
        List<Choice> byArtist = artists.stream()
                .map(artist -> new Choice(artist.id(), artist.name(), artist.albums()))
                .toList();
        List<Choice> byFormat = survey.formats().entrySet().stream()
                .map(format -> new Choice(format.getKey(), format.getKey(), format.getValue()))
                .toList();
        return Stream.of(
                        new Menu("artist", byArtist),
                        new Menu("source", survey.sources().choices()),
                        new Menu("option", survey.options().choices()),
                        new Menu("year", years(survey.periods())),
                        new Menu("format", byFormat))
                .filter(menu -> !menu.choices().isEmpty())
                .toList();
    }

    /** The script matches a value against the start of an album's period, so {@code 197} is the 1970s. */
    private static List<Choice> years(Map<Period, Integer> periods) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        periods.forEach((period, albums) -> {
            if (period.isYear() || period.equals(Period.UNDATED)) {
                counts.put(period.key(), albums);
            }
            if (!period.equals(Period.UNDATED)) {
                counts.merge(period.key().substring(0, 3), albums, Integer::sum);
            }
        });
        return counts.entrySet().stream()
                .map(count -> new Choice(count.getKey(), yearLabel(count.getKey()), count.getValue()))
                .toList();
    }

    private static String yearLabel(String value) {
        return value.length() == 3 ? "All " + value + "0s" : new Period(value).heading();
    }
}
