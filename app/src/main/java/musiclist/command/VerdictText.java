package musiclist.command;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.catalog.Verification;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import org.jspecify.annotations.Nullable;

/** The results of verify as commands print them. */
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

    /** Returns a row for each file that there is something to say about, or for all. */
    public static Table table(List<FileCheck> files, boolean all) {
        Table table = new Table(Column.left(""), Column.left("").wrapping(1)).indented(2);
        for (List<FileCheck> group : groups(files, all)) {
            Verdict verdict = group.get(0).verdict();
            table.styledRow(
                    verdict.damage() ? Style.RED : Style.PLAIN,
                    verdict.label(),
                    subject(group) + ": " + group.get(0).detail());
        }
        return table;
    }

    /** Returns what show says: the date and the counts, then what is not ok. */
    public static List<String> describe(@Nullable Verification verified, boolean hasAudio, Clock clock) {
        if (verified == null || verified.results().isEmpty()) {
            return hasAudio ? List.of(Verification.NEVER) : List.of();
        }
        long oldest =
                verified.results().stream().mapToLong(FileCheck::time).min().orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add(Cells.time(oldest, clock) + ": " + counts(count(verified.results()))
                + (verified.unverified() == 0
                        ? ""
                        : "; " + Counts.of(verified.unverified(), "file") + " still to verify"));
        for (List<FileCheck> group : groups(verified.results(), false)) {
            FileCheck first = group.get(0);
            lines.add(subject(group) + " " + first.verdict().label() + ": " + first.detail()
                    + (first.outdated() ? " (it has changed since; verify again)" : ""));
        }
        return lines;
    }

    public static List<Map<String, Object>> asData(@Nullable Verification verified) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (FileCheck file : verified == null ? List.<FileCheck>of() : verified.results()) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("key", file.key());
            row.put("status", file.verdict().label());
            row.put("detail", file.detail());
            row.put("time", Instant.ofEpochMilli(file.time()));
            row.put("outdated", file.outdated());
            rows.add(row);
        }
        return rows;
    }

    private static List<List<FileCheck>> groups(List<FileCheck> files, boolean all) {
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

    private static String subject(List<FileCheck> group) {
        return group.size() == 1 ? group.get(0).key() : group.size() + " files";
    }

    public static void noteArchives(Call call, List<CatalogAlbum> albums) {
        long packed = albums.stream().filter(album -> album.summary().packed()).count();
        if (packed > 0) {
            call.monitor()
                    .note("Not checked, because ml does not look into archives and videos: "
                            + Counts.of(packed, "album") + ".");
        }
    }
}
