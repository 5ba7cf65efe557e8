package musiclist.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the positions in one Discogs tracklist mean. */
final class DiscogsPositions {
    /** 3a, 3.b, 3 (c), 1-3.ii, Aa and 1.3.2 are always parts of a track. */
    private static final Pattern PART =
            Pattern.compile("(.*\\d|[A-Z])[ .-]?\\(?[a-z]{1,4}[.)]?|(.*\\d[.-]\\d+)\\.\\d+");
    /** 3.1 and 3A are parts too, unless a release numbers all of its discs or sides in that way. */
    private static final Pattern PART_OR_TRACK = Pattern.compile("(.*\\d|[A-Z])(?:\\.\\w+|(?<=\\d)[A-Z])");

    private static final Pattern ON_DISC = Pattern.compile("(\\d{1,3})[.-]\\d.*");
    private static final Pattern NOT_AUDIO = Pattern.compile("(?i)video|vhs|vcd|rom(?![a-z])|enhanced|data|multimedia");
    private static final Pattern VIDEO_DISC = Pattern.compile("(?i)dvd|blu-?ray|^b[dr]+[ .-]?\\d");
    private static final Pattern AUDIO_DISC = Pattern.compile("DVD-Audio|Blu-ray Audio");
    private static final int MOST_DISCS = 999;

    /** For each disc in turn, whether it holds video. */
    private final List<Boolean> videoDiscs = new ArrayList<>();

    private final boolean dotsNumberTracks;
    private final boolean hasAudioDvd;

    DiscogsPositions(JsonValue release) {
        List<JsonValue> formats = release.list("formats");
        hasAudioDvd = formats.stream().anyMatch(DiscogsPositions::isAudioDvd);
        for (JsonValue format : formats) {
            String name = format.text("name");
            if (!name.equals("Box Set") && !name.equals("All Media")) {
                boolean video = (VIDEO_DISC.matcher(name).find() || name.equals("VHS")) && !isAudioDvd(format);
                videoDiscs.addAll(Collections.nCopies(Math.min(MOST_DISCS, Math.max(1, format.number("qty"))), video));
            }
        }
        List<String> tracks = release.list("tracklist").stream()
                .map(entry -> entry.text("position"))
                .filter(position -> !position.isEmpty() && !isVideo(position))
                .map(position -> strip(PART, position))
                .toList();
        dotsNumberTracks = !tracks.isEmpty() && tracks.stream().allMatch(PART_OR_TRACK.asMatchPredicate());
    }

    /** Returns the position of the track that a part belongs to, and any other position as it is. */
    String trackOf(String position) {
        String whole = strip(PART, position);
        return dotsNumberTracks || !whole.equals(position) ? whole : strip(PART_OR_TRACK, position);
    }

    boolean isVideo(String position) {
        Matcher onDisc = ON_DISC.matcher(position);
        if (onDisc.matches() && videoDiscs.size() > 1) {
            int disc = Integer.parseInt(onDisc.group(1));
            return disc >= 1 && disc <= videoDiscs.size() && videoDiscs.get(disc - 1);
        }
        return NOT_AUDIO.matcher(position).find()
                || (!hasAudioDvd && VIDEO_DISC.matcher(position).find());
    }

    private static boolean isAudioDvd(JsonValue format) {
        return format.list("descriptions").stream().map(JsonValue::scalar).anyMatch(AUDIO_DISC.asPredicate());
    }

    private static String strip(Pattern part, String position) {
        Matcher matcher = part.matcher(position);
        if (!matcher.matches()) {
            return position;
        }
        return matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
    }
}
