package musiclist.album.sidefiles.setlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.TrackName;
import musiclist.album.sidefiles.setlist.SetlistLine.Kind;

/** Finds the titles of an album's files in its info text. A wrong title is worse than none, so any doubt gives none. */
public final class Setlist {
    private static final int HIGHEST_TRACK = 30;

    private Setlist() {}

    /** Returns a title for each file in the given order, or an empty list. */
    public static List<String> titles(String text, List<TrackName> files) {
        List<SetlistLine> lines = SetlistLines.of(text);
        List<SetlistLine> repeating = NumberedSongs.markedWithRepeats(lines);
        if (!files.isEmpty() && agree(repeating, files)) {
            return titlesOf(repeating);
        }
        List<SetlistLine> marked = NumberedSongs.marked(lines);
        // Fewer marks than files are remarks on single tracks.
        if (marked.size() >= files.size()
                && files.stream().allMatch(file -> file.disc() != null && file.number() != null)) {
            return byMarks(marked, files);
        }
        List<SetlistLine> songs = marked.size() == files.size() ? marked : unmarked(lines, files);
        return agree(songs, files) ? titlesOf(songs) : List.of();
    }

    /** Returns whether a line is the heading of a set or disc, or starts as a numbered song does. */
    public static boolean isSetOrTrack(String line) {
        return SetlistLine.isSetOrTrack(line);
    }

    private static List<SetlistLine> unmarked(List<SetlistLine> lines, List<TrackName> files) {
        boolean fromZero =
                !files.isEmpty() && Integer.valueOf(0).equals(files.get(0).number());
        List<SetlistLine> numbered = NumberedSongs.numbered(lines, fromZero);
        boolean counts = lines.stream().anyMatch(line -> line.is(Kind.NUMBERED) && line.number() == 2)
                && lines.stream().anyMatch(line -> line.is(Kind.NUMBERED) && line.number() == 1);
        if (counts || !numbered.isEmpty()) {
            return numbered;
        }
        // In a list without numbers, those of "500 Miles" and "46 Days" belong to the titles.
        return UnnumberedSongs.in(
                lines.stream()
                        .map(line -> line.is(Kind.NUMBERED) && startsTitle(line)
                                ? SetlistLine.plain(line.text(), false)
                                : line)
                        .toList(),
                files.size());
    }

    private static boolean startsTitle(SetlistLine line) {
        return line.number() > HIGHEST_TRACK && line.text().startsWith(line.number() + " ");
    }

    private static List<String> titlesOf(List<SetlistLine> songs) {
        return songs.stream().map(SetlistLine::title).toList();
    }

    private static List<String> byMarks(List<SetlistLine> songs, List<TrackName> files) {
        Map<List<Integer>, String> titles = new HashMap<>();
        songs.forEach(song -> titles.put(NumberedSongs.mark(song), song.title()));
        List<String> found = new ArrayList<>();
        for (TrackName file : files) {
            String title = titles.get(Arrays.asList(file.disc(), file.number()));
            if (title == null) {
                return List.of();
            }
            found.add(title);
        }
        return found;
    }

    /** An equal count proves nothing if the files' numbers have a gap, or a disc starts where the list's numbers go on. */
    private static boolean agree(List<SetlistLine> songs, List<TrackName> files) {
        if (songs.size() != files.size()) {
            return false;
        }
        boolean listRestarts = songs.stream().skip(2).anyMatch(song -> NumberedSongs.isFirst(song.number()))
                || (songs.size() > 1
                        && songs.get(0).number() > 0
                        && NumberedSongs.isFirst(songs.get(1).number()));
        int last = -1;
        for (int index = 0; index < files.size(); index++) {
            Integer number = files.get(index).number();
            if (number != null) {
                boolean fits = NumberedSongs.isFirst(number)
                        ? !listRestarts
                                || NumberedSongs.isFirst(songs.get(index).number())
                        : number == last + 1;
                if (!fits) {
                    return false;
                }
                last = number;
            }
        }
        return true;
    }
}
