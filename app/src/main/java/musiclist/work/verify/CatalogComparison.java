package musiclist.work.verify;

import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Stamp;
import musiclist.api.Durations;
import musiclist.catalog.KnownAudio;
import musiclist.catalog.TimeShift;
import musiclist.catalog.Verdict;
import org.jspecify.annotations.Nullable;

/** Compares the audio in a file with what the catalog had of it, from a scan or from an earlier verify. */
final class CatalogComparison {
    private final FileToVerify item;
    private final Stamp stamp;
    private final @Nullable KnownAudio expected;
    private final @Nullable KnownAudio found;

    CatalogComparison(FileToVerify item, Stamp stamp, @Nullable KnownAudio found) {
        this.item = item;
        this.stamp = stamp;
        this.found = found;
        expected = item.expectedAudio();
    }

    boolean provesSameAudio() {
        return expected != null && found != null && expected.proves(found);
    }

    /**
     * A file that no reader recognizes any more has changed only if its size has, since a plugin may have been removed.
     */
    boolean isOtherAudio() {
        return expected != null
                && (found == null ? expected.stamp().size() != stamp.size() : expected.differsFrom(found));
    }

    /** Returns whether a scan has seen the file since it was replaced, which is how a user accepts the new audio. */
    boolean wasScannedSince() {
        if (expected == null) {
            return false;
        }
        KnownAudio scanned = KnownAudio.scanned(item.scanned());
        if (scanned != null && found != null && expected.differsFrom(scanned)) {
            return !scanned.differsFrom(found);
        }
        AudioFile file = item.scanned();
        return !TimeShift.explains(expected.stamp(), stamp)
                && (file == null || TimeShift.explains(file.stamp(), stamp));
    }

    /** Returns "other audio than the catalog had", with both lengths if they differ. */
    String difference() {
        String before =
                expected == null ? "" : Durations.brief(expected.stream().seconds());
        String now = found == null ? before : Durations.brief(found.stream().seconds());
        return "other audio than the catalog had"
                + (now.equals(before) ? "" : " (" + now + " instead of " + before + ")");
    }

    /** Returns the audio that the next verify expects. Damage, or a check that decoded less, keeps the earlier one. */
    @Nullable
    KnownAudio toExpect(Verdict verdict) {
        if (verdict.damage() || found == null) {
            return expected;
        }
        if (verdict.intact() && (found.decoded() != null || expected == null || isOtherAudio())) {
            return found.asProven();
        }
        boolean knewMore = expected != null && found.decoded() == null && expected.decoded() != null;
        return knewMore && !isOtherAudio() ? expected : found;
    }
}
