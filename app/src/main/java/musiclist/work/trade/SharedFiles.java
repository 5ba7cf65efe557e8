package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The fingerprints that occur more than once among albums that are no copies of each other. */
final class SharedFiles {
    /** One file of the copies at an index. */
    record Holder(int copies, int file, long key) {}

    private final Map<Long, List<Holder>> holders = new LinkedHashMap<>();

    /** Nearly every fingerprint occurs once, and a map of them all would not fit the heap. */
    SharedFiles(List<IdenticalAlbums> all) {
        long[] sorted = all.stream()
                .map(IdenticalAlbums::print)
                .flatMapToLong(AudioSignature::fingerprints)
                .sorted()
                .toArray();
        long[] repeated = IntStream.range(1, sorted.length)
                .filter(at -> sorted[at] == sorted[at - 1])
                .mapToLong(at -> sorted[at])
                .toArray();
        for (int at = 0; at < all.size(); at++) {
            AudioSignature print = all.get(at).print();
            for (int file = 0; file < print.files(); file++) {
                if (print.hasFingerprint(file) && Arrays.binarySearch(repeated, print.key(file)) >= 0) {
                    holders.computeIfAbsent(print.key(file), key -> new ArrayList<>(2))
                            .add(new Holder(at, file, print.key(file)));
                }
            }
        }
    }

    Collection<List<Holder>> all() {
        return holders.values();
    }
}
