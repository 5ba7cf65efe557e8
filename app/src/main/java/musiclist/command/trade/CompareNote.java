package musiclist.command.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import musiclist.base.text.Counts;
import musiclist.base.text.Texts;
import musiclist.work.trade.theirs.TheirList;

/** Says how a list was read. */
final class CompareNote {
    private static final int MOST_RANGES = 8;

    private CompareNote() {}

    /** Returns a note such as "Read 5 albums from lines of text. Passed over lines 3-9 (setlist)." */
    static String of(TheirList list) {
        String read = "Read " + Counts.of(list.albums().size(), "album") + " from " + list.form() + ".";
        Map<String, SortedSet<Integer>> sheets = new LinkedHashMap<>();
        list.passedOver()
                .forEach(row -> sheets.computeIfAbsent(row.sheet(), sheet -> new TreeSet<>())
                        .add(row.line()));
        List<String> ranges = new ArrayList<>();
        sheets.forEach((sheet, lines) -> ranges(lines)
                .forEach(range -> ranges.add(sheet.isEmpty() ? range : range + " of " + Texts.quoted(sheet))));
        String kinds = list.passedOver().stream()
                .map(TheirList.Unreadable::reason)
                .distinct()
                .collect(Collectors.joining(", "));
        return ranges.isEmpty()
                ? read
                : read + " Passed over "
                        + (sheets.values().stream().mapToInt(Set::size).sum() == 1 ? "line " : "lines ")
                        + String.join(", ", ranges.subList(0, Math.min(ranges.size(), MOST_RANGES)))
                        + (ranges.size() > MOST_RANGES ? " and more" : "") + " (" + kinds + ").";
    }

    private static List<String> ranges(SortedSet<Integer> lines) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int line : lines) {
            first = lines.contains(line - 1) ? first : line;
            if (!lines.contains(line + 1)) {
                ranges.add(first + (line == first ? "" : "-" + line));
            }
        }
        return ranges;
    }
}
