package musiclist.work.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import musiclist.api.Track;
import musiclist.base.report.Problem;

/** Gaps and repeats in an album's track numbers. */
final class Numbering {
    /** Some collectors number the first track of disc 2 as 201. */
    private static final int PER_DISC = 100;

    private Numbering() {}

    static List<Problem> problems(List<Track> tracks) {
        SortedMap<Integer, List<Integer>> discs = new TreeMap<>();
        for (Track track : tracks) {
            if (track.trackNumber() != null) {
                discs.computeIfAbsent(requireNonNullElse(track.disc(), 1), disc -> new ArrayList<>())
                        .add(track.trackNumber());
            }
        }
        List<Problem> problems = new ArrayList<>();
        int lastBefore = 0;
        for (Map.Entry<Integer, List<Integer>> disc : discs.entrySet()) {
            List<Integer> numbers = disc.getValue().stream().sorted().toList();
            String where = discs.size() > 1 ? " on disc " + disc.getKey() : "";
            List<String> gaps = gaps(numbers, numbers.get(0) > lastBefore ? lastBefore : 0);
            if (!gaps.isEmpty()) {
                problems.add(new Problem(
                        "",
                        "track numbers are missing" + where + ": " + String.join(", ", gaps),
                        "look for the missing files, or correct the numbers in the names or tags"));
            }
            List<String> repeats = repeats(numbers);
            if (!repeats.isEmpty()) {
                problems.add(
                        new Problem(
                                "",
                                "track numbers are repeated" + where + ": " + String.join(", ", repeats),
                                "put each disc into a folder such as CD1, correct the numbers, or move extra copies elsewhere"));
            }
            lastBefore = numbers.get(numbers.size() - 1);
        }
        List<String> missingDiscs = gaps(List.copyOf(discs.keySet()), 0);
        if (discs.size() > 1 && !missingDiscs.isEmpty()) {
            problems.add(new Problem(
                    "",
                    "disc numbers are missing: " + String.join(", ", missingDiscs),
                    "look for the missing discs, or correct their numbers"));
        }
        return problems;
    }

    private static List<String> gaps(List<Integer> sorted, int before) {
        List<String> gaps = new ArrayList<>();
        int previous = before;
        for (int number : sorted) {
            int first = Math.max(previous, number % PER_DISC == 0 ? 0 : number - number % PER_DISC) + 1;
            if (number > first) {
                gaps.add(number - 1 == first ? Integer.toString(first) : first + "-" + (number - 1));
            }
            previous = number;
        }
        return gaps;
    }

    private static List<String> repeats(List<Integer> sorted) {
        Set<Integer> seen = new HashSet<>();
        return sorted.stream()
                .filter(number -> !seen.add(number))
                .distinct()
                .map(String::valueOf)
                .toList();
    }
}
