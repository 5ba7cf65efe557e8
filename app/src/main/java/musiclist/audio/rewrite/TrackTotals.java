package musiclist.audio.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.api.Tag;
import musiclist.audio.block.EditableBlock;

/** The totals of tracks and discs, which ID3 and MP4 store with the number, as in 3/12. */
public final class TrackTotals {
    private static final Map<String, String> BY_NUMBER = Map.of("TRACKNUMBER", "TRACKTOTAL", "DISCNUMBER", "DISCTOTAL");

    private TrackTotals() {}

    public static boolean isNumber(String name) {
        return BY_NUMBER.containsKey(name);
    }

    /** Returns the tags with each total under its own name. */
    static List<Tag> apart(List<Tag> tags) {
        List<Tag> all = new ArrayList<>();
        for (Tag tag : tags) {
            String total = BY_NUMBER.get(tag.name());
            if (total == null || !tag.value().matches("\\d+/\\d+")) {
                all.add(tag);
                continue;
            }
            String[] parts = tag.value().split("/", 2);
            all.add(new Tag(tag.name(), parts[0], false));
            if (tags.stream().noneMatch(other -> other.name().equals(total))) {
                all.add(new Tag(total, parts[1], false));
            }
        }
        return all;
    }

    /** Where 3/12 is one value, makes a new number keep the total, and a new total keep the number. */
    public static void join(Map<String, List<Tag>> wanted, EditableBlock main) {
        if (main.format().joinsTotals()) {
            BY_NUMBER.forEach((number, total) -> join(wanted, main, number, total));
        }
    }

    private static void join(Map<String, List<Tag>> wanted, EditableBlock main, String name, String totalName) {
        List<Tag> old = main.values(name);
        List<Tag> number = wanted.getOrDefault(name, old);
        if (number.size() != 1
                || number.get(0).value().isEmpty()
                || (wanted.containsKey(name) && number.get(0).value().contains("/"))) {
            return;
        }
        String total = old.isEmpty() ? "" : old.get(0).value().replaceFirst("^[^/]*", "");
        List<Tag> totals = wanted.get(totalName);
        if (totals != null && totals.size() <= 1) {
            total = totals.isEmpty() ? "" : "/" + totals.get(0).value();
            wanted.put(totalName, List.of());
        } else if (!wanted.containsKey(name)) {
            return;
        }
        wanted.put(name, List.of(new Tag(name, number.get(0).value().replaceFirst("/.*", "") + total, false)));
    }
}
