package musiclist.album.resolve;

import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** A track, and where its values came from. */
public record ResolvedTrack(
        Track track,
        @Nullable LayeredValue<Integer> disc,
        @Nullable LayeredValue<Integer> number,
        LayeredValue<String> title,
        @Nullable LayeredValue<Double> seconds) {}
