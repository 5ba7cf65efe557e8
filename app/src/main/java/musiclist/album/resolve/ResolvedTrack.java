package musiclist.album.resolve;

import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** A track, and where its values came from. */
public record ResolvedTrack(
        Track track,
        @Nullable Value<Integer> disc,
        @Nullable Value<Integer> number,
        Value<String> title,
        @Nullable Value<Double> seconds) {}
