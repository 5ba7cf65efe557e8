package musiclist.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import musiclist.base.dates.VagueDates;
import musiclist.base.report.UsageError;
import musiclist.base.text.Fold;
import musiclist.base.text.NaturalOrder;
import musiclist.base.text.Suggestions;
import musiclist.search.query.Field;
import musiclist.search.query.SearchField;
import musiclist.search.query.Subject;
import org.jspecify.annotations.Nullable;

/** An order as typed after {@code --sort}. What has no value comes last either way, and ties keep the default order. */
public final class Sorting {
    public static final Sorting NONE = new Sorting(List.of());

    private record Key(SearchField field, boolean descending) {}

    private record Keyed<T>(T item, List<@Nullable Object> values) {}

    private final List<Key> keys;

    private Sorting(List<Key> keys) {
        this.keys = keys;
    }

    public static Sorting parse(String text) {
        List<Key> keys = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] halves = part.strip().split(":", 2);
            SearchField field = SearchField.named(halves[0])
                    .orElseThrow(() -> new UsageError("cannot sort by \"" + halves[0] + "\". "
                            + Suggestions.closest(halves[0], SearchField.labels())
                                    .map(name -> "Did you mean " + name + "?")
                                    .orElse("The fields are " + String.join(", ", SearchField.labels()) + ".")));
            String direction = halves.length == 1 ? "asc" : halves[1].toLowerCase(Locale.ROOT);
            if (!direction.equals("asc") && !direction.equals("desc")) {
                throw new UsageError(
                        "after \"" + halves[0] + ":\" in --sort comes asc or desc, not \"" + halves[1] + "\"");
            }
            keys.add(new Key(field, direction.equals("desc")));
        }
        return new Sorting(keys);
    }

    /** Returns whether albums come by artist first, as they do by default. */
    public boolean byArtist() {
        return keys.isEmpty() || keys.get(0).field() == Field.ARTIST;
    }

    boolean usesOnly(List<SearchField> fields) {
        return keys.stream().allMatch(key -> fields.contains(key.field()));
    }

    /** Returns this order for rows whose title is a track's. */
    Sorting forTracks() {
        return new Sorting(keys.stream()
                .map(key -> key.field() == Field.TITLE ? new Key(Field.TRACK, key.descending()) : key)
                .toList());
    }

    <T> List<T> sort(List<T> items, Function<T, Subject> subjects) {
        if (keys.isEmpty()) {
            return items;
        }
        List<Keyed<T>> keyed = new ArrayList<>(items.size());
        for (T item : items) {
            Subject subject = subjects.apply(item);
            keyed.add(new Keyed<>(
                    item, keys.stream().map(key -> value(subject, key.field())).toList()));
        }
        keyed.sort(this::compare);
        return keyed.stream().map(Keyed::item).toList();
    }

    private static @Nullable Object value(Subject subject, SearchField field) {
        double[] numbers = field.numbersOf(subject);
        if (numbers.length > 0) {
            return numbers[0];
        }
        List<String> texts = field.textsOf(subject);
        return texts.isEmpty() || field == Field.VERIFIED ? null : VagueDates.sortable(Fold.fold(texts.get(0)));
    }

    private int compare(Keyed<?> first, Keyed<?> second) {
        for (int at = 0; at < keys.size(); at++) {
            Object a = first.values().get(at);
            Object b = second.values().get(at);
            int order;
            if (a == null || b == null) {
                order = Boolean.compare(a == null, b == null);
            } else {
                order = a instanceof Double number
                        ? number.compareTo((Double) b)
                        : NaturalOrder.compare((String) a, (String) b);
                order = keys.get(at).descending() ? -order : order;
            }
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
