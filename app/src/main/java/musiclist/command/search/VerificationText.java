package musiclist.command.search;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.text.Counts;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verification;
import musiclist.command.Cells;
import musiclist.command.VerdictText;
import org.jspecify.annotations.Nullable;

/** The stored results of verify, as show prints them. */
final class VerificationText {
    private VerificationText() {}

    /** Returns the date and the counts, then what is not ok. */
    static List<String> describe(@Nullable Verification verified, boolean hasAudio, Clock clock) {
        if (verified == null || verified.results().isEmpty()) {
            return hasAudio ? List.of(Verification.NEVER) : List.of();
        }
        long oldest =
                verified.results().stream().mapToLong(FileCheck::time).min().orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add(Cells.time(oldest, clock) + ": " + VerdictText.counts(VerdictText.count(verified.results()))
                + (verified.unverified() == 0
                        ? ""
                        : "; " + Counts.of(verified.unverified(), "file") + " still to verify"));
        for (List<FileCheck> group : VerdictText.groups(verified.results(), false)) {
            FileCheck first = group.get(0);
            lines.add(VerdictText.subject(group) + " " + first.verdict().label() + ": " + first.detail()
                    + (first.outdated() ? " (it has changed since; verify again)" : ""));
        }
        return lines;
    }

    static List<Map<String, Object>> asData(@Nullable Verification verified) {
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
}
