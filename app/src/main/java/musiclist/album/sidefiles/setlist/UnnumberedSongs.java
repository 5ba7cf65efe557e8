package musiclist.album.sidefiles.setlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.album.sidefiles.setlist.SetlistLine.Kind;

/** Finds a setlist that has no numbers. Only the number of files shows where it starts and ends. */
final class UnnumberedSongs {
    private static final int FEWEST_UNHEADED = 3;
    private static final int FEWEST_IN_SEVERAL_PARAGRAPHS = 7;
    private static final int LONGEST_RUN_ON_LINE = 1000;

    private static final Pattern TIME = Pattern.compile(SongTitle.TIME);
    private static final String OUTSIDE_BRACKETS = "(?![^()]{0,80}+\\))";
    private static final Pattern COMMA = Pattern.compile("[,;] " + OUTSIDE_BRACKETS);
    private static final Pattern SEGUE = Pattern.compile("(?<=>)(?!>)" + OUTSIDE_BRACKETS);
    private static final Pattern COMMA_OR_SEGUE = Pattern.compile(COMMA.pattern() + "|" + SEGUE.pattern());

    private final int count;
    private final List<SetlistLine> headed = new ArrayList<>();
    private final List<List<SetlistLine>> paragraphs = new ArrayList<>();
    private List<SetlistLine> beforeEncore = List.of();

    private UnnumberedSongs(int count) {
        this.count = count;
    }

    /** Returns as many songs as there are files, or none. */
    static List<SetlistLine> in(List<SetlistLine> lines, int count) {
        UnnumberedSongs songs = new UnnumberedSongs(count);
        songs.group(lines);
        List<SetlistLine> found = songs.headed.isEmpty() ? songs.unheaded() : songs.underHeadings();
        if (songs.headed.isEmpty() && !found.isEmpty() && !SetlistSigns.needNoHeading(found, lines)) {
            found = List.of();
        }
        found = found.isEmpty() ? songs.timed(lines) : found;
        return SetlistSigns.areShort(found) ? found : List.of();
    }

    private void group(List<SetlistLine> lines) {
        List<SetlistLine> paragraph = new ArrayList<>();
        paragraphs.add(paragraph);
        boolean awaitingSongs = false;
        for (SetlistLine line : lines) {
            if (line.is(Kind.HEADING)) {
                if (headed.isEmpty() && isEncore(line)) {
                    int last = paragraphs.size() - (paragraph.isEmpty() ? 2 : 1);
                    beforeEncore = last > 0 ? paragraphs.get(last) : List.of();
                }
                paragraph = headed;
                awaitingSongs = true;
            } else if (!line.is(Kind.BLANK)) {
                paragraph.add(line);
                awaitingSongs = false;
            } else if (!awaitingSongs && !paragraph.isEmpty()) {
                paragraph = new ArrayList<>();
                paragraphs.add(paragraph);
            }
        }
    }

    private static boolean isEncore(SetlistLine heading) {
        String text = heading.text().toLowerCase(Locale.ROOT);
        return text.contains("encore") || text.startsWith("e");
    }

    private List<SetlistLine> underHeadings() {
        List<SetlistLine> songs = new ArrayList<>(beforeEncore);
        songs.addAll(headed);
        return fitting(songs);
    }

    /** Takes the only paragraph that fits, or else the only run of paragraphs. The first one names band, venue and town. */
    private List<SetlistLine> unheaded() {
        List<List<SetlistLine>> found = new ArrayList<>();
        List<SetlistLine> run = new ArrayList<>();
        for (List<SetlistLine> paragraph : paragraphs.subList(1, paragraphs.size())) {
            found.add(fitting(paragraph));
            if (areTitles(paragraph) && paragraph.size() >= (run.isEmpty() ? FEWEST_UNHEADED : 1)) {
                run.addAll(paragraph);
            } else {
                found.add(count >= FEWEST_IN_SEVERAL_PARAGRAPHS && run.size() == count ? run : List.of());
                run = new ArrayList<>();
            }
        }
        found.add(count >= FEWEST_IN_SEVERAL_PARAGRAPHS && run.size() == count ? run : List.of());
        List<List<SetlistLine>> lists =
                found.stream().filter(songs -> !songs.isEmpty()).distinct().toList();
        return lists.size() == 1 && count >= FEWEST_UNHEADED ? lists.get(0) : List.of();
    }

    /** Where each song has its time, lines without one are no songs. */
    private List<SetlistLine> timed(List<SetlistLine> lines) {
        List<SetlistLine> songs = lines.stream()
                .filter(line -> line.is(Kind.PLAIN) && TIME.matcher(line.text()).find())
                .toList();
        return songs.size() == count && count >= FEWEST_UNHEADED ? songs : List.of();
    }

    /** Reads a song a line, or else songs with segues between them. Commas separate songs only where they are many. */
    private List<SetlistLine> fitting(List<SetlistLine> lines) {
        if (lines.size() >= count) {
            return lines.size() == count
                            && areTitles(lines)
                            && split(lines, COMMA).size() <= 2 * count
                    ? lines
                    : List.of();
        }
        List<SetlistLine> songs = split(lines, COMMA_OR_SEGUE);
        if (songs.size() < 2 * lines.size()) {
            songs = split(lines, SEGUE);
        }
        return songs.size() == count && songs.stream().allMatch(UnnumberedSongs::isCapitalTitle) ? songs : List.of();
    }

    private static List<SetlistLine> split(List<SetlistLine> lines, Pattern between) {
        List<SetlistLine> songs = new ArrayList<>();
        for (SetlistLine line : lines) {
            if (line.text().length() > LONGEST_RUN_ON_LINE
                    || !between.matcher(line.text()).find()) {
                songs.add(line);
            } else {
                between.splitAsStream(line.text())
                        .filter(song -> song.chars().anyMatch(Character::isLetterOrDigit))
                        .forEach(song -> songs.add(SetlistLine.plain(song.strip(), false)));
            }
        }
        return songs;
    }

    /** The clauses of a sentence start in lower case. */
    private static boolean isCapitalTitle(SetlistLine song) {
        return song.is(Kind.PLAIN) && !Character.isLowerCase(song.title().charAt(0));
    }

    private static boolean areTitles(List<SetlistLine> lines) {
        for (int at = 0; at < lines.size(); at++) {
            boolean isInside = at > 0 && at < lines.size() - 1;
            if (!lines.get(at).is(Kind.PLAIN) && !(isInside && lines.get(at).is(Kind.WITH_COLON))) {
                return false;
            }
        }
        return true;
    }
}
