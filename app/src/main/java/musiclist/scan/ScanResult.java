package musiclist.scan;

import java.util.List;
import java.util.Map;

/**
 * What a scan did. The first three counts are what the roots that were scanned now hold.
 *
 * @param skippedAudio the paths of the skipped folders that hold audio
 * @param layouts by the path of each root that is not in the standard layout, what it was taken to be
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
        List<String> skippedAudio,
        Map<String, String> layouts,
        int roots,
        List<String> failures) {}
