package musiclist.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a cue sheet says.
 *
 * @param tracks the audio tracks; within a file each starts after the one before it
 * @param faults what could not be used, each with its line where it has one
 */
public record CueSheet(
        @Nullable String title,
        @Nullable String performer,
        @Nullable String date,
        @Nullable String genre,
        @Nullable Integer disc,
        List<CueTrack> tracks,
        List<String> faults) {
    /** Copies the lists. */
    public CueSheet {
        tracks = List.copyOf(tracks);
        faults = List.copyOf(faults);
    }
}
