package musiclist.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.ReleaseTrack;
import org.jspecify.annotations.Nullable;

/** Turns a Discogs tracklist into the tracks that a rip of the release has. */
final class DiscogsTracks {
    private final DiscogsPositions positions;
    private final List<JsonValue> entries;

    DiscogsTracks(JsonValue release) {
        entries = release.list("tracklist");
        positions = new DiscogsPositions(release);
    }

    List<ReleaseTrack> all() {
        List<ReleaseTrack> tracks = new ArrayList<>();
        for (List<JsonValue> group : grouped(entries)) {
            JsonValue first = group.get(0);
            if (first.list("sub_tracks").isEmpty()) {
                tracks.add(joined("", group));
            } else {
                tracks.addAll(ofIndex(first));
            }
        }
        return tracks;
    }

    /** An index entry is a title with parts, which are either one track on the disc or several. */
    private List<ReleaseTrack> ofIndex(JsonValue index) {
        List<JsonValue> parts =
                index.list("sub_tracks").stream().filter(this::isAudio).toList();
        List<List<JsonValue>> groups = grouped(parts);
        boolean unnumbered =
                parts.stream().allMatch(part -> part.text("position").isEmpty());
        if (groups.size() == 1 || (unnumbered && !parts.isEmpty())) {
            Double stated = seconds(index);
            return List.of(new ReleaseTrack(index.text("title"), stated != null ? stated : total(parts)));
        }
        return groups.stream()
                .map(group -> joined(index.text("title") + ": ", group))
                .toList();
    }

    /** Returns the entries that are audio, with the parts of one track together. */
    private List<List<JsonValue>> grouped(List<JsonValue> listed) {
        List<List<JsonValue>> groups = new ArrayList<>();
        String before = "";
        for (JsonValue entry : listed) {
            if (!isAudio(entry)) {
                before = "";
                continue;
            }
            String position = entry.list("sub_tracks").isEmpty() ? entry.text("position") : "";
            String whole = positions.trackOf(position);
            if (whole.isEmpty() || whole.equals(position) || !whole.equals(before)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(entry);
            before = whole;
        }
        return groups;
    }

    private boolean isAudio(JsonValue entry) {
        String type = entry.text("type_");
        boolean onlyTitle = type.equals("heading")
                || (type.equals("index")
                        && entry.list("sub_tracks").isEmpty()
                        && entry.text("position").isEmpty());
        return !onlyTitle
                && !positions.isVideo(entry.text("position"))
                && !entry.text("title").matches("(?is).*[(\\[]video[)\\]]");
    }

    private static ReleaseTrack joined(String prefix, List<JsonValue> parts) {
        return new ReleaseTrack(
                parts.stream().map(part -> part.text("title")).collect(Collectors.joining(" / ", prefix, "")),
                total(parts));
    }

    private static @Nullable Double total(List<JsonValue> parts) {
        List<Double> lengths = parts.stream()
                .map(DiscogsTracks::seconds)
                .filter(Objects::nonNull)
                .toList();
        return lengths.size() < parts.size() ? null : lengths.stream().reduce(0.0, Double::sum);
    }

    private static @Nullable Double seconds(JsonValue entry) {
        String text = entry.text("duration");
        if (!text.matches("\\d{1,3}(:\\d\\d){1,2}")) {
            return null;
        }
        return Stream.of(text.split(":")).map(Double::valueOf).reduce(0.0, (sum, part) -> sum * 60 + part);
    }
}
