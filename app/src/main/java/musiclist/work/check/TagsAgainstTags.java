package musiclist.work.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import musiclist.api.Track;
import musiclist.base.report.Problem;
import musiclist.base.text.Counts;
import org.jspecify.annotations.Nullable;

/** Files of one album whose tags disagree. */
final class TagsAgainstTags {
    private static final int VALUES_SHOWN = 3;
    private static final String NONE = "none";

    private TagsAgainstTags() {}

    static List<Problem> problems(List<Track> all) {
        List<Track> tracks = all.stream()
                .filter(track -> track.stream() != null && track.problem() == null)
                .toList();
        List<Problem> problems = new ArrayList<>();
        // The discs of a box may each have a title.
        tracks.stream()
                .collect(Collectors.groupingBy(
                        track -> requireNonNullElse(track.disc(), 1), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(disc -> report("album", count(disc, Track::album), problems));
        List<Map.Entry<String, Long>> artists = count(tracks, Track::artist);
        // Where no artist has most of the tracks it is a compilation, whose artists and dates do differ.
        if (!artists.isEmpty() && artists.get(0).getValue() * 2 > tracks.size()) {
            report("artist", withoutGuests(artists), problems);
            report("date", count(tracks, Track::date), problems);
        }
        return problems;
    }

    /** Returns each value in quotes with its number of tracks, the commonest first. */
    private static List<Map.Entry<String, Long>> count(List<Track> tracks, Function<Track, @Nullable String> tag) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Track track : tracks) {
            String value = tag.apply(track);
            counts.merge(value == null ? NONE : '"' + value + '"', 1L, Long::sum);
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    private static List<Map.Entry<String, Long>> withoutGuests(List<Map.Entry<String, Long>> artists) {
        String main = artists.get(0).getKey();
        String withGuest = main.substring(0, main.length() - 1) + " ";
        return artists.stream()
                .filter(artist -> !artist.getKey().startsWith(withGuest))
                .toList();
    }

    private static void report(String tag, List<Map.Entry<String, Long>> values, List<Problem> problems) {
        if (values.size() > 1) {
            String shown = values.stream()
                    .limit(VALUES_SHOWN)
                    .map(value -> value.getKey() + " in " + Counts.of(value.getValue(), "track"))
                    .collect(Collectors.joining(", "));
            problems.add(new Problem(
                    "",
                    "the " + tag + " tags differ: " + shown + (values.size() > VALUES_SHOWN ? ", and more" : ""),
                    "see whether a file belongs to another album, or give all the same tag"));
        }
    }
}
