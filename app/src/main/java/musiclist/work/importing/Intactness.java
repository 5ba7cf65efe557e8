package musiclist.work.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.catalog.FileCheck;

/**
 * Whether a show is whole, and what shows it.
 *
 * @param reason the damage, the proof, or why there is none
 */
public record Intactness(State state, String reason) {
    private static final int MOST_NAMED = 3;

    public enum State {
        PROVEN,
        UNPROVEN,
        DAMAGED
    }

    /** Takes what verify found, the faults that it does not look for, and what it has not looked at. */
    static Intactness of(List<FileCheck> files, List<String> faults, List<String> doubts) {
        List<String> damage = new ArrayList<>(faults);
        files.stream()
                .filter(file -> file.verdict().damage() || file.unreadable())
                .collect(Collectors.groupingBy(FileCheck::detail, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(same -> damage.add(describe(same)));
        if (!damage.isEmpty()) {
            return new Intactness(State.DAMAGED, firstFew(damage));
        }
        if (files.isEmpty()) {
            return new Intactness(State.UNPROVEN, "no checksum file names its files");
        }
        List<String> open = new ArrayList<>(doubts);
        open.addAll(
                grouped(files.stream().filter(file -> !file.verdict().intact()).toList()));
        return open.isEmpty()
                ? new Intactness(State.PROVEN, firstFew(grouped(files)))
                : new Intactness(State.UNPROVEN, firstFew(open));
    }

    /** Takes damaged files with the same result. */
    private static String describe(List<FileCheck> same) {
        FileCheck first = same.get(0);
        String verdict = (same.size() == 1 ? " is " : " are ") + first.verdict().label();
        return first.key()
                + (same.size() == 1
                        ? ""
                        : " and " + (same.size() == 2 ? same.get(1).key() : (same.size() - 1) + " more"))
                + (first.unreadable() ? "" : verdict)
                + " (" + first.detail() + ")";
    }

    /** Files with the same result are counted, and not named. */
    private static List<String> grouped(List<FileCheck> files) {
        Map<String, List<FileCheck>> alike = new LinkedHashMap<>();
        files.forEach(file -> alike.computeIfAbsent(file.detail().split("; ", 2)[0], first -> new ArrayList<>())
                .add(file));
        List<String> groups = new ArrayList<>();
        alike.forEach((detail, same) -> groups.add(
                same.size() == 1
                        ? same.get(0).key() + ": " + detail
                        : detail.startsWith("matches ")
                                ? "each of " + same.size() + " files " + detail
                                : same.size() + " files: " + detail));
        return groups;
    }

    private static String firstFew(List<String> texts) {
        return String.join("; ", texts.subList(0, Math.min(texts.size(), MOST_NAMED)))
                + (texts.size() > MOST_NAMED ? "; and " + (texts.size() - MOST_NAMED) + " more" : "");
    }
}
