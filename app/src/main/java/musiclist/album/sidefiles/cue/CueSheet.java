package musiclist.album.sidefiles.cue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a cue sheet says.
 *
 * @param tracks the audio tracks; within a file each starts after the one before it
 * @param faults what could not be used
 */
public record CueSheet(
        @Nullable String title,
        @Nullable String performer,
        @Nullable String date,
        @Nullable String genre,
        @Nullable Integer disc,
        List<CueTrack> tracks,
        List<Fault> faults) {
    /** What could not be used, at a line counted from 1, or at 0 for the sheet as a whole. */
    public record Fault(int line, String message) {}

    /** Copies the lists. */
    public CueSheet {
        tracks = List.copyOf(tracks);
        faults = List.copyOf(faults);
    }
}
