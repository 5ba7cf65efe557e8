package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.base.report.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An album's values, each with the layer that it came from.
 *
 * @param artistSort the name by which its tags order the artist under whom it is filed
 * @param iniUnreadable whether a line of its ini file, which might have said NFT, could not be read
 * @param problems what could not be read, by paths below the album
 */
public record ResolvedAlbum(
        LayeredValue<String> artist,
        @Nullable String artistSort,
        @Nullable LayeredValue<String> date,
        LayeredValue<String> title,
        Map<Fact, LayeredValue<String>> facts,
        @Nullable LayeredValue<Double> seconds,
        Map<String, LayeredValue<String>> options,
        List<String> notes,
        List<ResolvedTrack> resolvedTracks,
        boolean iniUnreadable,
        List<Problem> problems) {

    public List<Track> tracks() {
        return plain(resolvedTracks);
    }

    static List<Track> plain(List<ResolvedTrack> resolvedTracks) {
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

    public Map<Fact, String> factValues() {
        Map<Fact, String> values = new EnumMap<>(Fact.class);
        facts.forEach((fact, value) -> values.put(fact, value.value()));
        return values.isEmpty() ? Map.of() : values;
    }
}
