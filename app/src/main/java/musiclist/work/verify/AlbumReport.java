package musiclist.work.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.album.sidefiles.checksum.ChecksumNames;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.folder.checksums.ExpectedChecksum;

/**
 * What came of one album.
 *
 * @param files a result for each file, in the order of their keys
 * @param sheets the keys of its checksum files
 * @param complete false if Ctrl-C came before its last file
 * @param failed whether something on an online disk could not be read or used
 */
public record AlbumReport(
        CatalogAlbum album,
        List<FileCheck> files,
        List<FileChecksum> sums,
        List<String> sheets,
        boolean offline,
        boolean complete,
        boolean failed) {
    static AlbumReport of(VerifyPlan plan, List<FileResult> outcomes, boolean proves, long now) {
        boolean complete = outcomes.size() == plan.items().size();
        Map<String, FileCheck> files = new HashMap<>();
        plan.settled().forEach(check -> files.put(check.key(), check));
        if (complete && proves) {
            // A converted or differently spelled name of a file that is reported already is no second loss.
            Set<String> missing = new HashSet<>();
            files.values().stream()
                    .filter(check -> check.verdict() == Verdict.MISSING)
                    .forEach(check -> missing.add(ChecksumNames.looseForm(check.key())));
            for (ExpectedChecksum expected : unanswered(plan.unplaced(), outcomes)) {
                if (missing.add(ChecksumNames.looseForm(expected.named())) || files.containsKey(expected.named())) {
                    files.put(expected.named(), expected.missing(now));
                }
            }
        }
        // A checksum file with a bad line is not ok for matching another one.
        outcomes.forEach(outcome -> files.merge(
                outcome.check().key(),
                outcome.checkAmong(outcomes),
                (first, second) -> second.verdict().damage() ? second : first));
        boolean offline = plan.reach() == VerifyPlan.Reach.OFFLINE;
        return new AlbumReport(
                plan.album(),
                files.values().stream()
                        .sorted(Comparator.comparing(FileCheck::key, NaturalOrder::compare))
                        .toList(),
                outcomes.stream()
                        .map(FileResult::sum)
                        .filter(Objects::nonNull)
                        .sorted(Comparator.comparing(FileChecksum::key, NaturalOrder::compare))
                        .toList(),
                plan.sheets(),
                offline,
                complete,
                (!offline && !plan.settled().isEmpty()) || outcomes.stream().anyMatch(FileResult::failed));
    }

    public List<FileCheck> damage() {
        return files.stream().filter(file -> file.verdict().damage()).toList();
    }

    /** A renamed file answers for one line of each kind and checksum file, even if several have its hash. */
    private static List<ExpectedChecksum> unanswered(List<ExpectedChecksum> unplaced, List<FileResult> outcomes) {
        List<ExpectedChecksum> open = new ArrayList<>(unplaced);
        for (FileResult outcome : outcomes) {
            Set<String> answered = new HashSet<>();
            for (ExpectedChecksum expected : outcome.adopted()) {
                if (open.contains(expected) && answered.add(expected.kind() + expected.sheet())) {
                    open.remove(expected);
                }
            }
        }
        return open;
    }
}
