package musiclist.scan;

import java.util.List;

/**
 * What a scan did. The first three counts are what the roots that were scanned now hold.
 *
 * @param failures why roots could not be scanned
 */
public record ScanResult(
        int artists,
        int albums,
        long tracks,
        int added,
        int changed,
        int removed,
        long filesRead,
        int problems,
        int skipped,
        int roots,
        List<String> failures) {}
