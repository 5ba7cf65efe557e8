package musiclist.work.trade.theirs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a sheet's first header, and with it the separator. */
final class HeaderSearch {
    private static final String USUAL_SEPARATORS = ",;\t|";
    private static final String RARE_SEPARATORS = ":~^#!*¦\u001F";
    private static final int LAST_LINE = 100;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\n])");
    private static final Pattern TYPED_GAP = Pattern.compile(" ++[-–—] ++| {2,}+");

    /** The text has tabs where the columns were set apart with spaces or dashes. */
    record Found(HeaderRow header, String text) {}

    private HeaderSearch() {}

    static Optional<Found> in(String text) throws IOException {
        Matcher declared = DECLARED.matcher(text);
        Optional<Found> found = among(text, declared.lookingAt() ? declared.group(1) : USUAL_SEPARATORS);
        if (found.isEmpty()) {
            found = among(text, RARE_SEPARATORS);
        }
        if (found.isEmpty()) {
            found = among(TYPED_GAP.matcher(text).replaceAll("\t"), "\t");
        }
        return found;
    }

    private static Optional<Found> among(String text, String separators) throws IOException {
        List<HeaderRow> rows = new ArrayList<>();
        for (int at = 0; at < separators.length(); at++) {
            char separator = separators.charAt(at);
            new CsvRows(text, separator, line -> false)
                    .read(1, LAST_LINE, row -> rows.add(new HeaderRow(separator, row)));
        }
        return best(rows).map(header -> new Found(header, text));
    }

    /** Finds the header among rows that are split into cells already. */
    static Optional<HeaderRow> among(List<CsvRows.Line> rows) {
        return best(rows.stream()
                .limit(LAST_LINE)
                .map(row -> new HeaderRow('\t', row))
                .toList());
    }

    /** The row that names the most columns is a header, but an earlier part of the list may have one of its own. */
    private static Optional<HeaderRow> best(List<HeaderRow> rows) {
        return rows.stream()
                .filter(HeaderRow::isPossible)
                .min(Comparator.comparingLong((HeaderRow header) -> -header.known())
                        .thenComparingInt(header -> header.row().number()))
                .flatMap(best -> rows.stream()
                        .filter(header -> header.separator() == best.separator())
                        .filter(header -> header.row().equals(best.row()) || header.isUnmistakable())
                        .findFirst());
    }
}
