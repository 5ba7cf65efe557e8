package musiclist.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import musiclist.api.Album;
import musiclist.api.Options;
import musiclist.columns.SourceOptions;

/** The options that a list shows, for its legend and its filter. The filter leaves out what {@link SourceTally} offers. */
final class OptionTally {
    /** An option with more values, such as SHNID, is offered by its name alone. */
    private static final int MOST_VALUES = 12;

    private final PageSettings settings;
    private final SortedMap<String, SortedMap<String, Integer>> labelsByName = new TreeMap<>();
    private final Map<String, Integer> timesSet = new HashMap<>();

    record LegendEntry(String name, String meaning) {}

    OptionTally(PageSettings settings) {
        this.settings = settings;
    }

    void add(Album album) {
        Options options = settings.shownOptions(album);
        for (String label : options.labels()) {
            String name = OptionLabel.nameOf(label);
            String value = options.values().getOrDefault(name, "");
            Map<String, Integer> labels = labelsByName.computeIfAbsent(name, key -> new TreeMap<>());
            if (labels.size() <= MOST_VALUES && !SourceOptions.saysOnlyKind(name, value)) {
                labels.merge(label, 1, Integer::sum);
            }
            if (options.isSet(name) && SourceOptions.namedBy(name, value).isEmpty()) {
                timesSet.merge(name, 1, Integer::sum);
            }
        }
    }

    List<LegendEntry> legend() {
        return labelsByName.keySet().stream()
                .map(name -> new LegendEntry(name, settings.meaning(name)))
                .filter(entry -> !entry.meaning().isEmpty())
                .toList();
    }

    List<FilterMenu.MenuItem> choices() {
        List<FilterMenu.MenuItem> choices = new ArrayList<>();
        labelsByName.forEach((name, labels) -> {
            if (timesSet.containsKey(name)) {
                choices.add(new FilterMenu.MenuItem(name, settings.withMeaning(name), timesSet.get(name)));
            }
            if (labels.size() <= MOST_VALUES) {
                labels.forEach((label, albums) -> {
                    if (!label.equals(name)) {
                        choices.add(new FilterMenu.MenuItem(label, label, albums));
                    }
                });
            }
        });
        return choices;
    }
}
