package musiclist.work.trade.theirs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.ArtistName;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DatePatterns;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;
import org.jspecify.annotations.Nullable;

/** Finds the artist of a table that has no column for one: on the sheet's tab, or in a heading above the table. */
final class TableArtists {
    private static final Pattern AROUND_NAME =
            Pattern.compile("(?i)^(?:artist|band) *: *|(?:[ -]+(?:" + DatePatterns.RECENT_YEAR
                    + "|(?:live )?(?:shows|bootlegs|recordings|list))| \\(\\d+(?: \\p{L}+)?\\))?:?$");
    private static final Pattern NO_NAME = Pattern.compile(
            "(?i)\\p{L} ?(?:-|–|to) ?\\p{L}|(?:arkusz|planilha|folha|ark|taul|лист|シート|工作表) ?\\d*|main|master|data|all|(?:back to )?top");
    private static final int LONGEST = 80;

    private final ListHints hints;
    private @Nullable String ofLastTable;

    TableArtists(ListHints hints) {
        this.hints = hints;
    }

    @Nullable
    String ofSheet(String tab, List<ListLine> titleRows) {
        List<ListLine> lines = new ArrayList<>(titleRows);
        lines.add(new ListLine(0, tab, true));
        ListLine best = best(lines);
        return best == null ? null : name(best);
    }

    /**
     * Takes a plain line that it uses out of those above the table. Below a heading such as "1977", or none, a table
     * goes on with the artist of the table before.
     */
    @Nullable
    String ofTable(List<ListLine> above, List<ListLine> titleRows) {
        ListLine best = best(Stream.concat(above.stream(), titleRows.stream()).toList());
        if (best != null) {
            ofLastTable = name(best);
            // A marked heading stays, since lines below the table may belong to it too.
            above.removeIf(line -> line.equals(best) && !line.heading());
        }
        return ofLastTable;
    }

    /**
     * Returns whether a name from outside a table counts for more than what the table gave without it.
     *
     * @param complete whether each row had an artist, from a heading among the rows or from {@code --artist}
     */
    boolean prefers(String name, boolean complete, Stream<String> found) {
        return !complete
                || hints.known().has(name)
                || (hints.artist() == null && !found.distinct().allMatch(this::mayBeArtist));
    }

    /** Going upwards, a heading or a known artist counts for more than plain text. A show ends the search. */
    private @Nullable ListLine best(List<ListLine> lines) {
        List<ListLine> upwards = new ArrayList<>(lines);
        Collections.reverse(upwards);
        List<ListLine> names = upwards.stream()
                .takeWhile(line -> !line.text().matches("(?s)\\d.*")
                        || DateFinder.daysIn(line.text()).isEmpty())
                .filter(line -> line.text().length() <= LONGEST && mayBeArtist(name(line)))
                .toList();
        return names.stream()
                .filter(line -> line.heading() || hints.known().has(name(line)))
                .findFirst()
                .orElse(names.isEmpty() ? null : names.get(0));
    }

    private boolean mayBeArtist(String name) {
        return hints.known().has(name)
                || (LineReading.mayNameArtist(name)
                        && !NO_NAME.matcher(name).matches()
                        && DateFinder.daysIn(name).isEmpty());
    }

    private String name(ListLine line) {
        String name = ArtistName.parse(line.text()).name();
        String bare = AROUND_NAME.matcher(name).replaceAll("");
        // "My shows" and "Trade list" name nobody, so a word for the list is dropped only after a known artist.
        return hints.known().has(name)
                        || (!hints.known().has(bare) && name.matches("(?i).*(?:shows|bootlegs|recordings|list):?"))
                ? name
                : bare;
    }
}
