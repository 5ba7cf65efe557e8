package musiclist.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.report.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An album as its layers make it.
 *
 * @param iniUnreadable whether a line of its ini file, which might have said NFT, could not be read
 * @param problems what could not be read, by paths below the album
 */
public record ResolvedAlbum(
        Value<String> artist,
        @Nullable Value<String> date,
        Value<String> title,
        @Nullable Value<Double> seconds,
        Map<String, Value<String>> options,
        List<String> notes,
        List<ResolvedTrack> resolvedTracks,
        boolean iniUnreadable,
        List<Problem> problems) {

    public List<Track> tracks() {
        List<Track> tracks = new ArrayList<>(resolvedTracks.size());
        for (ResolvedTrack resolved : resolvedTracks) {
            tracks.add(resolved.track());
        }
        return tracks;
    }

    public Options optionValues() {
        Map<String, String> values = new LinkedHashMap<>();
        options.forEach((name, value) -> values.put(name, value.value()));
        return new Options(values);
    }
}
