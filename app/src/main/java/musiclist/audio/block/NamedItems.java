package musiclist.audio.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.names.TagNames;

/** The items of a block that hold one name, in any spelling. */
final class NamedItems {
    private final TagFormat format;
    private final List<TagItem> spelled;

    /** Those with a meaning of their own, such as AUTHOR beside ARTIST. */
    private final List<TagItem> related;

    NamedItems(TagFormat format, List<TagItem> all, String name) {
        this.format = format;
        String own = TagNames.own(name);
        spelled = all.stream()
                .filter(item ->
                        !item.name().isEmpty() && TagNames.own(item.name()).equals(own))
                .toList();
        related = all.stream()
                .filter(item -> !TagNames.own(item.name()).equals(own)
                        && TagNames.standard(item.name()).equals(own))
                .toList();
    }

    /** Returns the values that the catalog takes: those of the best spelling, else those of a related tag. */
    List<Tag> values() {
        return Stream.of(spelled, withoutDescription(related))
                .flatMap(items -> bySpelling(items).values().stream())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns {@link #values}, and then any different values of worse spellings. */
    List<Tag> allValues() {
        List<Tag> all = new ArrayList<>(values());
        for (List<Tag> values : bySpelling(spelled).values()) {
            List<String> known = EditableBlock.texts(all);
            values.stream()
                    .filter(tag -> known.stream().noneMatch(text -> repeats(text, tag.value())))
                    .forEach(all::add);
        }
        return all;
    }

    /**
     * Returns the items that go when the name is set or removed. A related tag stays beside a new value, unless it has
     * the name's old value.
     */
    List<TagItem> replaced(boolean removal) {
        List<String> old = EditableBlock.texts(values());
        Stream<TagItem> others = removal
                ? related.stream()
                : withoutDescription(related).stream()
                        .filter(item -> old.containsAll(EditableBlock.texts(item.values())));
        return Stream.concat(spelled.stream(), others).toList();
    }

    /** Returns whether new items would only repeat the old ones, none of which contradicts them. */
    boolean agreesWith(List<TagItem> fresh) {
        Map<Integer, List<Tag>> old = bySpelling(fresh.isEmpty() ? replaced(true) : spelled);
        Map<Integer, List<Tag>> next = bySpelling(fresh);
        List<String> usual =
                EditableBlock.texts(next.values().stream().findFirst().orElse(List.of()));
        return old.keySet().containsAll(next.keySet())
                && old.entrySet().stream().allMatch(entry -> {
                    List<Tag> wanted = next.get(entry.getKey());
                    return EditableBlock.texts(entry.getValue())
                            .equals(wanted == null ? usual : EditableBlock.texts(wanted));
                });
    }

    /** A year repeats the date that starts with it, and a track's number repeats 3/12. */
    static boolean repeats(String value, String other) {
        return value.equals(other) || (other.matches("\\d+") && value.matches("(?s)" + other + "[-/].*"));
    }

    private SortedMap<Integer, List<Tag>> bySpelling(List<TagItem> items) {
        SortedMap<Integer, List<Tag>> values = new TreeMap<>();
        items.stream()
                .collect(Collectors.groupingBy(format::rank))
                .forEach((rank, same) -> values.put(rank, format.valuesOf(same)));
        values.values().removeIf(List::isEmpty);
        return values;
    }

    private static List<TagItem> withoutDescription(List<TagItem> items) {
        return items.stream().filter(item -> !item.name().contains(":")).toList();
    }
}
