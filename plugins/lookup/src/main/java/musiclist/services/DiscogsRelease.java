package musiclist.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;
import org.jspecify.annotations.Nullable;

/** Reads a release as Discogs describes it. */
final class DiscogsRelease {
    /** The positions 3a, 3.b and A1.2 are parts of the tracks 3 and A1. */
    private static final Pattern PART = Pattern.compile("(.*?)(?:\\.\\w+|(?<=\\d|^[A-Z])[a-z]+)");

    private DiscogsRelease() {}

    static Release of(String id, Node release) {
        Map<String, Integer> formats = new LinkedHashMap<>();
        release.list("formats")
                .forEach(format -> formats.merge(format.text("name"), Math.max(1, format.number("qty")), Integer::sum));
        String label =
                release.list("labels").stream().findFirst().orElse(Node.NONE).text("name");
        String date = Facts.date(release.text("released"));
        return new Release(
                id,
                artist(release),
                release.text("title"),
                date != null ? date : Facts.date(release.text("year")),
                Facts.edition(formats, release.text("country"), plainName(label)),
                release.list("tracklist").stream()
                        .flatMap(DiscogsRelease::tracks)
                        .toList());
    }

    private static String artist(Node release) {
        StringBuilder names = new StringBuilder();
        String join = "";
        for (Node artist : release.list("artists")) {
            names.append(join).append(plainName(artist.text(artist.text("anv").isEmpty() ? "name" : "anv")));
            join = artist.text("join").matches(",?") ? ", " : " " + artist.text("join") + " ";
        }
        return names.toString();
    }

    /** Discogs numbers namesakes, and may file "The" at the end. */
    private static String plainName(String name) {
        return name.replaceFirst(" \\(\\d+\\)$", "").replaceFirst("^(.*), The$", "The $1");
    }

    /** An index stands over parts, which are either one track on the disc or a track each. */
    private static Stream<ReleaseTrack> tracks(Node entry) {
        if (entry.text("type_").equals("heading")) {
            return Stream.empty();
        }
        List<Node> parts = entry.list("sub_tracks");
        if (parts.isEmpty()) {
            return Stream.of(new ReleaseTrack(entry.text("title"), seconds(entry)));
        }
        if (parts.stream().map(DiscogsRelease::wholeOf).distinct().count() > 1) {
            return parts.stream()
                    .map(part -> new ReleaseTrack(entry.text("title") + ": " + part.text("title"), seconds(part)));
        }
        List<Double> lengths = parts.stream()
                .map(DiscogsRelease::seconds)
                .filter(Objects::nonNull)
                .toList();
        Double stated = seconds(entry);
        Double length = stated != null || lengths.size() < parts.size()
                ? stated
                : lengths.stream().reduce(0.0, Double::sum);
        return Stream.of(new ReleaseTrack(entry.text("title"), length));
    }

    private static String wholeOf(Node part) {
        Matcher position = PART.matcher(part.text("position"));
        return position.matches() ? position.group(1) : part.text("position");
    }

    private static @Nullable Double seconds(Node entry) {
        String text = entry.text("duration");
        if (!text.matches("\\d{1,3}(:\\d\\d){1,2}")) {
            return null;
        }
        return Stream.of(text.split(":")).map(Double::valueOf).reduce(0.0, (sum, part) -> sum * 60 + part);
    }
}
