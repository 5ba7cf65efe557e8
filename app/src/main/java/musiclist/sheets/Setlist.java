package musiclist.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.naming.TrackName;
import musiclist.sheets.InfoLine.Kind;

/** Finds the titles of an album's files in its info text. A wrong title is worse than none, so any doubt gives none. */
public final class Setlist {
    private static final int FEWEST_UNHEADED_SONGS = 3;
    private static final int DISC_STEP = 100;

    private Setlist() {}

    /** Returns a title for each file in the given order, or an empty list. */
    public static List<String> titles(String text, List<TrackName> files) {
        List<InfoLine> lines = text.lines().map(InfoLine::of).toList();
        List<InfoLine> marked = marked(lines);
        if (!marked.isEmpty() && files.stream().allMatch(file -> file.disc() != null && file.number() != null)) {
            return byMarks(marked, files);
        }
        List<InfoLine> songs;
        if (lines.stream().noneMatch(Setlist::startsCounting)) {
            songs = unnumbered(lines, files.size());
        } else {
            songs = marked.size() == files.size() ? marked : numbered(lines);
        }
        return agree(songs, files) ? songs.stream().map(InfoLine::title).toList() : List.of();
    }

    /** Returns whether a line is the heading of a set or disc, or a song with its number. */
    public static boolean isSetOrTrack(String line) {
        return InfoLine.isSetOrTrack(line);
    }

    private static boolean startsCounting(InfoLine line) {
        return line.kind() == Kind.MARKED || (line.kind() == Kind.NUMBERED && line.number() % DISC_STEP == 1);
    }

    /** The list ends where a mark comes again: that is a remark on a track, or a table. */
    private static List<InfoLine> marked(List<InfoLine> lines) {
        Map<List<Integer>, InfoLine> songs = new LinkedHashMap<>();
        boolean ended = false;
        for (InfoLine line : outsideNotes(lines)) {
            if (line.kind() == Kind.MARKED) {
                InfoLine earlier = songs.putIfAbsent(List.of(line.disc(), line.number()), line);
                if (earlier == null && ended) {
                    return List.of();
                }
                ended |= earlier != null;
            }
        }
        return List.copyOf(songs.values());
    }

    private static List<String> byMarks(List<InfoLine> songs, List<TrackName> files) {
        Map<List<Integer>, String> titles = new HashMap<>();
        songs.forEach(song -> titles.put(List.of(song.disc(), song.number()), song.title()));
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

    /** Numbers count up from 1, or from 101, and may start again with each disc. */
    private static List<InfoLine> numbered(List<InfoLine> lines) {
        List<InfoLine> songs = new ArrayList<>();
        int last = 0;
        for (InfoLine line : outsideNotes(lines)) {
            if (line.kind() != Kind.NUMBERED) {
                continue;
            }
            if (line.number() == last + 1 || line.number() % DISC_STEP == 1) {
                songs.add(line);
                last = line.number();
            } else if (last > 0 && Math.abs(line.number() - last) <= 3) {
                return List.of();
            }
        }
        return songs;
    }

    /** Takes the paragraphs under set headings, or else the only paragraph of titles that has the right length. */
    private static List<InfoLine> unnumbered(List<InfoLine> lines, int count) {
        List<InfoLine> headed = new ArrayList<>();
        List<List<InfoLine>> others = new ArrayList<>();
        List<InfoLine> paragraph = new ArrayList<>();
        others.add(paragraph);
        boolean awaitingSongs = false;
        for (InfoLine line : outsideNotes(lines)) {
            if (line.kind() == Kind.HEADING) {
                paragraph = headed;
                awaitingSongs = true;
            } else if (line.kind() != Kind.BLANK) {
                paragraph.add(line);
                awaitingSongs = false;
            } else if (!awaitingSongs && !paragraph.isEmpty()) {
                paragraph = new ArrayList<>();
                others.add(paragraph);
            }
        }
        if (!headed.isEmpty()) {
            return arePlain(headed) ? headed : List.of();
        }
        // The first paragraph names band, venue and town.
        List<List<InfoLine>> fitting = others.stream()
                .skip(1)
                .filter(songs -> songs.size() == count && count >= FEWEST_UNHEADED_SONGS && arePlain(songs))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : List.of();
    }

    private static boolean arePlain(List<InfoLine> lines) {
        return lines.stream().allMatch(line -> line.kind() == Kind.PLAIN);
    }

    /** Notes run from their heading to the end of their paragraph, or to the next set. */
    private static List<InfoLine> outsideNotes(List<InfoLine> lines) {
        List<InfoLine> outside = new ArrayList<>();
        boolean inNotes = false;
        Kind before = Kind.BLANK;
        for (InfoLine line : lines) {
            Kind kind = line.kind();
            boolean ends = kind == Kind.HEADING || (kind == Kind.BLANK && before != Kind.NOTES);
            inNotes = kind == Kind.NOTES || (inNotes && !ends);
            before = kind == Kind.BLANK ? before : kind;
            if (!inNotes) {
                outside.add(line);
            }
        }
        return outside;
    }

    /** An equal count proves nothing if the files' numbers have a gap, or their discs break elsewhere. */
    private static boolean agree(List<InfoLine> songs, List<TrackName> files) {
        if (songs.size() != files.size()) {
            return false;
        }
        int last = 0;
        for (int index = 0; index < files.size(); index++) {
            Integer number = files.get(index).number();
            if (number != null) {
                boolean restarts = number % DISC_STEP == 1;
                int listed = songs.get(index).number();
                boolean sameBreak = listed == 0
                        || listed == index + 1
                        || number == index + 1
                        || listed % DISC_STEP == number % DISC_STEP;
                if (!(restarts || number == last + 1) || !sameBreak) {
                    return false;
                }
                last = number;
            }
        }
        return true;
    }
}
