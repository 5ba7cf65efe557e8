package musiclist.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;

/** The counts and groups of results that both verify and show print. */
public final class VerdictText {
    /** Undamaged files with the same result get one line, if there are more than this. */
    private static final int NAMED = 2;

    private VerdictText() {}

    /** Returns "11 ok, 1 corrupt". */
    public static String counts(Map<Verdict, Long> counts) {
        return Stream.of(Verdict.values())
                .filter(counts::containsKey)
                .map(verdict -> counts.get(verdict) + " " + verdict.label())
                .collect(Collectors.joining(", "));
    }

    public static Map<Verdict, Long> count(List<FileCheck> files) {
        return files.stream().collect(Collectors.groupingBy(FileCheck::verdict, Collectors.counting()));
    }

    /** Returns the files to report, in groups that share a line. Files that are simply ok are left out, unless all are wanted. */
    public static List<List<FileCheck>> groups(List<FileCheck> files, boolean all) {
        Map<String, List<FileCheck>> alike = files.stream()
                .filter(file -> !file.verdict().damage())
                .collect(Collectors.groupingBy(file -> file.verdict() + file.detail()));
        List<List<FileCheck>> groups = new ArrayList<>();
        for (FileCheck file : files) {
            List<FileCheck> group = alike.getOrDefault(file.verdict() + file.detail(), List.of());
            if (!all && file.verdict() == Verdict.OK && !file.hasRemark()) {
                continue;
            }
            if (all || group.size() <= NAMED) {
                groups.add(List.of(file));
            } else if (group.get(0).equals(file)) {
                groups.add(group);
            }
        }
        return groups;
    }

    public static String subject(List<FileCheck> group) {
        return group.size() == 1 ? group.get(0).key() : group.size() + " files";
    }
}
