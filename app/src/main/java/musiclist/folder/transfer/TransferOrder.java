package musiclist.folder.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.files.FileTree;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Orders transfers so that each place is left before it is taken. */
final class TransferOrder {
    /**
     * Transfers that are made together or not at all.
     *
     * @param cycle whether the first needs the place of the last, which therefore takes a temporary name beforehand
     */
    record Batch(List<PlannedTransfer> transfers, boolean cycle) {}

    private final List<PlannedTransfer> all;
    private final Map<String, Integer> byPath = new HashMap<>();
    private final Map<String, Integer> byIdentity = new HashMap<>();

    TransferOrder(List<PlannedTransfer> all) {
        this.all = all;
        for (int at = 0; at < all.size(); at++) {
            for (Path path : all.get(at).leaves()) {
                byPath.put(FileNames.rawOf(path), at);
                byIdentity.put(FileNames.identity(FileNames.rawOf(path)), at);
            }
        }
    }

    List<Batch> batches() {
        List<Batch> batches = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first = 0; first < all.size(); first++) {
            // Each transfer in the chain needs the place of the one before it.
            List<Integer> chain = new ArrayList<>();
            Integer next = first;
            for (; next != null && seen.add(next); next = waitsFor(next)) {
                chain.add(next);
            }
            Collections.reverse(chain);
            int cycle = chain.indexOf(next) + 1;
            if (cycle > 0) {
                batches.add(new Batch(chain.stream().limit(cycle).map(all::get).toList(), true));
            }
            chain.stream().skip(cycle).forEach(at -> batches.add(new Batch(List.of(all.get(at)), false)));
        }
        return batches;
    }

    /** Returns whether a transfer leaves this path, or a folder around it. */
    boolean isLeft(Path path) {
        return leaverOf(path) != null;
    }

    private @Nullable Integer waitsFor(int at) {
        PlannedTransfer planned = all.get(at);
        for (Part part : planned.parts()) {
            Integer other = part.stays() ? null : leaverOf(part.to());
            if (other != null && !(other == at && planned.renamesInPlace())) {
                return other;
            }
        }
        return null;
    }

    private @Nullable Integer leaverOf(Path path) {
        for (Path around = path; around != null; around = around.getParent()) {
            String raw = FileNames.rawOf(around);
            Integer at = byPath.getOrDefault(raw, byIdentity.get(FileNames.identity(raw)));
            if (at != null && (byPath.containsKey(raw) || FileTree.existsInOtherCase(around))) {
                return at;
            }
        }
        return null;
    }
}
