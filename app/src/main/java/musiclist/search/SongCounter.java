package musiclist.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import musiclist.album.naming.TrackName;
import musiclist.api.Track;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.text.NaturalOrder;
import musiclist.base.text.Texts;
import musiclist.search.query.Phrase;
import musiclist.search.query.Segue;
import org.jspecify.annotations.Nullable;

/** Groups tracks into songs. Titles that a search does not tell apart are one song. */
final class SongCounter {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)(?:(?:audio ?)?track|title|titel|piste|pista|spur|untitled|unknown)[ _#-]*\\d+|untitled|unknown|\\?*");

    private static final class Tally {
        final Map<String, Integer> spellings = new LinkedHashMap<>();
        int count;

        @Nullable
        AlbumDate first;

        @Nullable
        AlbumDate last;

        @Nullable
        Double longest;
    }

    private record AlbumDate(String typed, String iso) {}

    private record Spelling(String title, Tally song) {}

    private final Map<String, Tally> songsByKey = new HashMap<>();
    private final Map<String, Optional<Spelling>> spellingsByTitle = new HashMap<>();

    void add(@Nullable String albumDate, List<Track> tracks) {
        String iso = albumDate == null ? null : Dates.iso(albumDate);
        AlbumDate date = albumDate == null || iso == null ? null : new AlbumDate(albumDate, iso);
        for (Track track : tracks) {
            if (!isOnlyItsNumber(track)) {
                spellingsByTitle
                        .computeIfAbsent(track.title(), this::spelling)
                        .ifPresent(spelling -> count(spelling, date, track.seconds()));
            }
        }
    }

    /** Returns the songs, commonest first and then by title. */
    List<Song> songs() {
        return songsByKey.values().stream()
                .map(song -> new Song(
                        Collections.max(song.spellings.entrySet(), Map.Entry.comparingByValue())
                                .getKey(),
                        song.count,
                        song.first == null ? null : song.first.typed(),
                        song.last == null ? null : song.last.typed(),
                        song.longest))
                .sorted(Comparator.comparingInt(Song::count)
                        .reversed()
                        .thenComparing(Song::title, NaturalOrder::compare))
                .toList();
    }

    private Optional<Spelling> spelling(String typed) {
        String title = Segue.withoutMarks(typed);
        return isPlaceholder(title)
                ? Optional.empty()
                : Optional.of(new Spelling(title, songsByKey.computeIfAbsent(Phrase.key(title), key -> new Tally())));
    }

    private static void count(Spelling spelling, @Nullable AlbumDate date, @Nullable Double seconds) {
        Tally song = spelling.song();
        song.count++;
        song.spellings.merge(spelling.title(), 1, Integer::sum);
        if (date != null && (song.first == null || date.iso().compareTo(song.first.iso()) < 0)) {
            song.first = date;
        }
        if (date != null && (song.last == null || date.iso().compareTo(song.last.iso()) > 0)) {
            song.last = date;
        }
        if (seconds != null && (song.longest == null || seconds > song.longest)) {
            song.longest = seconds;
        }
    }

    /** A number can be a song's title, as 1999 is, unless it is the track's own number. */
    private static boolean isOnlyItsNumber(Track track) {
        String title = track.title();
        Integer number = track.trackNumber();
        return isNumber(title)
                && title.length() <= 3
                && (title.startsWith("0") || (number != null && Integer.parseInt(title) % 100 == number % 100));
    }

    private static boolean isPlaceholder(String title) {
        TrackName name = TrackName.parse(title + ".flac");
        boolean isFileName = (name.number() != null && name.title().equals(title))
                || (title.indexOf(' ') < 0 && !DateFinder.daysIn(title).isEmpty());
        return PLACEHOLDER.matcher(title).matches() || (isFileName && !isNumber(title));
    }

    private static boolean isNumber(String title) {
        return !title.isEmpty() && Texts.digitsEnd(title, 0) == title.length();
    }
}
