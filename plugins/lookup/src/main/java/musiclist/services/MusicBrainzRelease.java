package musiclist.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;

/** Reads a release as MusicBrainz describes it. */
final class MusicBrainzRelease {
    private static final Set<String> VIDEO_MEDIA = Set.of("DVD-Video", "VHS", "VCD", "SVCD", "Betamax", "LaserDisc");

    private MusicBrainzRelease() {}

    static Release of(String id, JsonValue release) {
        List<JsonValue> media = release.list("media");
        Map<String, Integer> formats = new LinkedHashMap<>();
        media.forEach(medium -> formats.merge(medium.text("format"), 1, Integer::sum));
        List<ReleaseTrack> tracks = media.stream()
                .filter(medium -> !VIDEO_MEDIA.contains(medium.text("format")))
                .flatMap(MusicBrainzRelease::tracks)
                .toList();
        return new Release(
                id,
                artist(release),
                release.text("title"),
                ReleaseFields.date(release.text("date")),
                ReleaseFields.edition(formats, release.text("country"), release.text("disambiguation")),
                tracks);
    }

    /** Adds the audio before a CD's first track, which is listed apart. Data tracks are left out: no rip has them. */
    private static Stream<ReleaseTrack> tracks(JsonValue medium) {
        Stream<JsonValue> pregap = Stream.of(medium.get("pregap")).filter(JsonValue::isObject);
        return Stream.concat(
                pregap.filter(MusicBrainzRelease::isAudio).map(track -> track(track, true)),
                medium.list("tracks").stream()
                        .filter(MusicBrainzRelease::isAudio)
                        .map(track -> track(track, false)));
    }

    private static boolean isAudio(JsonValue track) {
        return !track.get("recording").text("video").equals("true")
                && !withFallback(track, "recording", "title").text("title").equalsIgnoreCase("[data track]");
    }

    private static String artist(JsonValue release) {
        StringBuilder names = new StringBuilder();
        for (JsonValue credit : release.list("artist-credit")) {
            names.append(withFallback(credit, "artist", "name").text("name"))
                    .append(credit.get("joinphrase").scalar());
        }
        return names.toString().strip();
    }

    private static ReleaseTrack track(JsonValue track, boolean optional) {
        int millis = withFallback(track, "recording", "length").number("length");
        return new ReleaseTrack(
                withFallback(track, "recording", "title").text("title"),
                millis == 0 ? null : millis / 1000.0,
                optional);
    }

    /** Returns the credit or track if it has the key, or else its artist or recording. */
    private static JsonValue withFallback(JsonValue node, String fallback, String key) {
        return node.text(key).isEmpty() ? node.get(fallback) : node;
    }
}
