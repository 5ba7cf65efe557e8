package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.Track;

/** The album titles that the tags of a folder's files give. */
final class AlbumTitles {
    private static final Pattern DISC = Pattern.compile(
            "(?i)[-\\s,:]*+(?:[(\\[](?:dis[ck]|cd) ?(?:\\d{1,2}|one|two|three|four)\\b[^()\\[\\]]*+[)\\]]"
                    + "|\\b(?:dis[ck]|cd) ?\\d{1,2}(?:(?: of |/)\\d{1,2})?)$");

    private AlbumTitles() {}

    /** Returns each title once, in the order of the tracks. {@code (Disc 1)} is no part of the title of several discs. */
    static List<String> of(List<Track> tracks) {
        Set<String> titles = new LinkedHashSet<>();
        Set<Integer> discs = new HashSet<>();
        for (Track track : tracks) {
            if (track.album() != null) {
                titles.add(track.album());
            }
            discs.add(requireNonNullElse(track.disc(), 1));
        }
        return titles.size() > 1 || discs.size() > 1
                ? titles.stream().map(AlbumTitles::withoutDisc).distinct().toList()
                : List.copyOf(titles);
    }

    private static String withoutDisc(String title) {
        Matcher disc = DISC.matcher(title).region(Math.max(0, title.length() - 120), title.length());
        return disc.find() && disc.start() > 0 ? title.substring(0, disc.start()) : title;
    }
}
