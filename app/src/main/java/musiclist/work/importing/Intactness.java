package musiclist.work.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Takes what verify found, and the faults that it does not look for. */
    static Intactness of(List<FileCheck> files, boolean failed, List<String> faults) {
        List<String> damage = new ArrayList<>(faults);
        files.stream()
                .filter(file -> file.verdict().damage() || file.unreadable())
                .map(Intactness::describe)
                .forEach(damage::add);
        List<FileCheck> open =
                files.stream().filter(file -> !file.verdict().intact()).toList();
        if (!damage.isEmpty() || failed) {
            return new Intactness(State.DAMAGED, firstFew(damage.isEmpty() ? grouped(open) : damage));
        }
        if (files.isEmpty()) {
            return new Intactness(State.UNPROVEN, "no checksum file names its files");
        }
        return new Intactness(
                open.isEmpty() ? State.PROVEN : State.UNPROVEN, firstFew(grouped(open.isEmpty() ? files : open)));
    }

    private static String describe(FileCheck file) {
        return file.key() + (file.unreadable() ? "" : " is " + file.verdict().label()) + " (" + file.detail() + ")";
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
