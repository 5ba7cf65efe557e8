package musiclist.services;

import java.util.LinkedHashMap;
import java.util.Map;
import musiclist.api.Release;

/** Reads a release as Discogs describes it. */
final class DiscogsRelease {
    private DiscogsRelease() {}

    static Release of(String id, JsonValue release) {
        Map<String, Integer> formats = new LinkedHashMap<>();
        release.list("formats")
                .forEach(format -> formats.merge(format.text("name"), Math.max(1, format.number("qty")), Integer::sum));
        String label = release.list("labels").stream()
                .findFirst()
                .orElse(JsonValue.NONE)
                .text("name");
        String date = ReleaseFields.date(release.text("released"));
        return new Release(
                id,
                artist(release),
                release.text("title"),
                date != null ? date : ReleaseFields.date(release.text("year")),
                ReleaseFields.edition(formats, release.text("country"), plainName(label)),
                new DiscogsTracks(release).all());
    }

    private static String artist(JsonValue release) {
        StringBuilder names = new StringBuilder();
        String join = "";
        for (JsonValue artist : release.list("artists")) {
            names.append(join).append(plainName(artist.text(artist.text("anv").isEmpty() ? "name" : "anv")));
            join = artist.text("join").matches(",?") ? ", " : " " + artist.text("join") + " ";
        }
        return names.toString();
    }

    /** Discogs adds a number to a name that several artists have, and may put "The" at the end. */
    private static String plainName(String name) {
        return name.replaceFirst(" \\(\\d+\\)$", "").replaceFirst("^(.*), The$", "The $1");
    }
}
