package musiclist.album.sidefiles.setlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.sidefiles.setlist.SetlistLine.Kind;

/** Picks the songs that have a number or a mark, and tells them from remarks that start with one. */
final class NumberedSongs {
    private static final int DISC_STEP = 100;
    private static final int LARGEST_GAP = 3;

    private NumberedSongs() {}

    /** Returns whether a number is the first of a disc: 1, 101 or 201. */
    static boolean isFirst(int number) {
        return number % DISC_STEP == 1;
    }

    /** The list ends where a mark comes again: that is a remark on a track, or a table. */
    static List<SetlistLine> marked(List<SetlistLine> lines) {
        Map<List<Integer>, SetlistLine> songs = new LinkedHashMap<>();
        boolean ended = false;
        for (SetlistLine line : lines) {
            if (line.is(Kind.MARKED)) {
                SetlistLine earlier = songs.putIfAbsent(mark(line), line);
                if (earlier == null && ended) {
                    return List.of();
                }
                ended |= earlier != null;
            }
        }
        return List.copyOf(songs.values());
    }

    /** Returns the marked lines if some repeat the mark of the line above by mistake. */
    static List<SetlistLine> markedWithRepeats(List<SetlistLine> lines) {
        List<SetlistLine> songs = new ArrayList<>();
        boolean repeats = false;
        for (int at = 0; at < lines.size(); at++) {
            SetlistLine line = lines.get(at);
            if (line.is(Kind.MARKED)) {
                songs.add(line);
                repeats |= at > 0 && repeats(lines.get(at - 1), line);
            }
        }
        return repeats ? songs : List.of();
    }

    /** Numbers count up from 1, or from 101, and may start again. A number that is left out gives no list. */
    static List<SetlistLine> numbered(List<SetlistLine> lines, boolean fromZero) {
        List<SetlistLine> songs = new ArrayList<>();
        int last = -1;
        int slack = 0;
        for (int at = 0; at < lines.size(); at++) {
            SetlistLine line = lines.get(at);
            if (!line.is(Kind.NUMBERED)) {
                continue;
            }
            int step = line.number() - last;
            boolean repeated = step == 0 && repeats(lines.get(at - 1), line);
            boolean counts = step >= 1 && step <= 1 + slack && (last >= 0 || fromZero);
            if (repeated || counts || (isFirst(line.number()) && startsRun(lines, at))) {
                songs.add(line);
                slack = repeated ? 1 : 0;
                last = line.number();
            } else if (last > 0 && step > 0 && step <= LARGEST_GAP) {
                return List.of();
            }
        }
        return songs;
    }

    static List<Integer> mark(SetlistLine line) {
        return List.of(line.disc(), line.number());
    }

    private static boolean repeats(SetlistLine above, SetlistLine line) {
        return above.kind() == line.kind() && mark(above).equals(mark(line)) && !isRemark(line);
    }

    /** A 1 that no 2 follows is a remark if it reads like "1 new song" or "1 CD". */
    private static boolean startsRun(List<SetlistLine> lines, int at) {
        SetlistLine first = lines.get(at);
        for (SetlistLine next : lines.subList(at + 1, lines.size())) {
            if (next.is(Kind.NUMBERED)) {
                if (next.number() == first.number() + 1) {
                    return true;
                }
                break;
            }
        }
        return !first.text().startsWith("1 ")
                || !(isRemark(first) || first.title().startsWith("CD"));
    }

    private static boolean isRemark(SetlistLine line) {
        return Character.isLowerCase(line.title().charAt(0));
    }
}
