package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fingerprints that occur more than once among albums that are no copies of each other. */
final class SharedFiles {
    /** One file of the copies at an index. */
    record Holder(int copies, int file, long key) {}

    private final Map<Long, List<Holder>> holders = new LinkedHashMap<>();

    SharedFiles(List<IdenticalAlbums> all) {
        long[] repeated = AudioSignature.repeatedFingerprints(all.stream().map(IdenticalAlbums::signature));
        for (int at = 0; at < all.size(); at++) {
            AudioSignature signature = all.get(at).signature();
            for (int file = 0; file < signature.files(); file++) {
                if (signature.hasFingerprint(file) && Arrays.binarySearch(repeated, signature.key(file)) >= 0) {
                    holders.computeIfAbsent(signature.key(file), key -> new ArrayList<>(2))
                            .add(new Holder(at, file, signature.key(file)));
                }
            }
        }
    }

    Collection<List<Holder>> all() {
        return holders.values();
    }
}
