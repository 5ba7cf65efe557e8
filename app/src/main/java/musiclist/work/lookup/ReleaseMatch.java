package musiclist.work.lookup;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/**
 * A release, and how well it fits an album.
 *
 * @param extraTracks how many more tracks it has than the album, or fewer; 0 where the album's are not known
 * @param secondsOff how far its lengths are from the album's, where both are known: the mean for a track if
 *     {@code perTrack}, and else that of the whole
 * @param evidence what shows whether it is the album's recording; empty unless the source lists recordings
 */
public record ReleaseMatch(
        Release release, int extraTracks, @Nullable Double secondsOff, boolean perTrack, Set<Evidence> evidence) {
    /** Unknown lengths rank below those that agree and above those that plainly do not. */
    private static final double UNKNOWN_OFF = 10;

    /** Returns the best first. Those that fit equally well keep the source's order. */
    public static List<ReleaseMatch> ranked(List<Release> releases, List<Track> tracks, @Nullable Double seconds) {
        // A single file may be a whole side or disc, so for it all other track counts rank the same.
        int largestCounted = tracks.size() == 1 ? 1 : Integer.MAX_VALUE;
        return releases.stream()
                .map(release -> of(asRipped(release, tracks.size()), tracks, seconds))
                .sorted(Comparator.<ReleaseMatch>comparingInt(
                                match -> Math.min(Math.abs(match.extraTracks), largestCounted))
                        .thenComparingDouble(ReleaseMatch::secondsOffPerTrack))
                .toList();
    }

    /** Leaves out the optional tracks, unless the album has enough tracks to hold them all. */
    private static Release asRipped(Release release, int ownTracks) {
        if (ownTracks >= release.tracks().size()) {
            return release;
        }
        List<ReleaseTrack> usual =
                release.tracks().stream().filter(track -> !track.optional()).toList();
        return new Release(
                release.id(),
                release.artist(),
                release.title(),
                release.date(),
                release.edition(),
                usual,
                release.facts());
    }

    private static ReleaseMatch of(Release release, List<Track> tracks, @Nullable Double seconds) {
        List<ReleaseTrack> theirs = release.tracks();
        int extra = tracks.isEmpty() ? 0 : theirs.size() - tracks.size();
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int at = 0; extra == 0 && at < tracks.size(); at++) {
            Double own = tracks.get(at).seconds();
            Double other = theirs.get(at).seconds();
            if (own != null && other != null) {
                gaps.accept(Math.abs(own - other));
            }
        }
        if (gaps.getCount() > 0) {
            return new ReleaseMatch(release, extra, gaps.getAverage(), true, Set.of());
        }
        List<Double> lengths = theirs.stream()
                .map(ReleaseTrack::seconds)
                .filter(Objects::nonNull)
                .toList();
        if (seconds == null || lengths.isEmpty() || lengths.size() < theirs.size()) {
            return new ReleaseMatch(release, extra, null, false, Set.of());
        }
        return new ReleaseMatch(
                release, extra, Math.abs(lengths.stream().reduce(0.0, Double::sum) - seconds), false, Set.of());
    }

    ReleaseMatch with(Set<Evidence> found) {
        return new ReleaseMatch(release, extraTracks, secondsOff, perTrack, found);
    }

    /** Returns the evidence in words, the strongest first. */
    public List<String> evidenceLabels() {
        return evidence.stream().sorted().map(Evidence::label).toList();
    }

    private double secondsOffPerTrack() {
        return secondsOff == null
                ? UNKNOWN_OFF
                : secondsOff / (perTrack ? 1 : release.tracks().size());
    }
}
