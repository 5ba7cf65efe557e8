package musiclist.trade.theirs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.trade.DateOrder;
import musiclist.trade.Source;
import org.jspecify.annotations.Nullable;

/** The row that names a sheet's columns, and the separator under which it does. */
final class Header {
    private static final String SEPARATORS = ",;\t|";
    private static final int LAST_LINE = 100;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\n])");
    private static final Pattern ORDER = Pattern.compile("(?i)\\b(?:(dd|tt)\\Wmm|(mm)\\Wdd|(?:yy|jj)+\\Wmm)");
    private static final Pattern OPTION = Pattern.compile("\\[([^]=]++)(?:=([^]]*+))?]");
    private static final Pattern TICKED = Pattern.compile("(?i)yes|y|x|true|1|ja|✓|\\d{4}-\\d\\d-\\d\\d");

    private final char separator;
    private final CsvRows.Line row;
    private final Map<Heading, List<Integer>> columns = new EnumMap<>(Heading.class);

    /** Those headed NFT or SBD, in which a row has a tick, or the day until which it holds. */
    private final Map<String, Integer> ticks = new LinkedHashMap<>();

    private Header(char separator, CsvRows.Line row) {
        this.separator = separator;
        this.row = row;
        List<String> keys = row.cells().stream().map(Heading::keyOf).toList();
        for (Heading heading : Heading.values()) {
            columns.put(heading, heading.columnsIn(keys));
        }
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            if (key.equals("nft") || !Source.named(key).isEmpty()) {
                ticks.put(key.toUpperCase(Locale.ROOT), column);
            }
        }
    }

    /** Returns the first of the rows near the top that name the most columns. */
    static Header find(String text) throws IOException {
        Matcher declared = DECLARED.matcher(text);
        List<Header> candidates = new ArrayList<>();
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            new CsvRows(text, separator, line -> false)
                    .read(1, LAST_LINE, row -> candidates.add(new Header(separator, row)));
        }
        return candidates.stream()
                .filter(header -> header.known() >= 2
                        && Stream.of(Heading.DATE, Heading.YEAR, Heading.TITLE, Heading.VENUE)
                                .anyMatch(header::has))
                .min(Comparator.comparingLong((Header header) -> -header.known())
                        .thenComparingInt(header -> header.row.number()))
                .orElseThrow(
                        () -> new IOException(
                                text.isBlank()
                                        ? "it is empty"
                                        : "none of its first " + LAST_LINE
                                                + " lines names the columns. Put a row such as Artist,Date,Venue,Source above the list"));
    }

    private long known() {
        return columns.values().stream().flatMap(List::stream).distinct().count();
    }

    char separator() {
        return separator;
    }

    CsvRows.Line row() {
        return row;
    }

    boolean has(Heading heading) {
        return !columnsOf(heading).isEmpty();
    }

    /** Returns the order that a heading such as "Date (dd/mm/yy)" states. */
    @Nullable
    DateOrder statedOrder() {
        Matcher order = ORDER.matcher(first(Heading.DATE, row.cells()));
        if (!order.find()) {
            return null;
        }
        return order.group(1) != null ? DateOrder.DMY : order.group(2) != null ? DateOrder.MDY : DateOrder.YMD;
    }

    /** Returns a row's cells under a heading, without the empty ones. */
    List<String> all(Heading heading, List<String> cells) {
        return columnsOf(heading).stream()
                .filter(column -> column < cells.size())
                .map(cells::get)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    String first(Heading heading, List<String> cells) {
        List<String> found = all(heading, cells);
        return found.isEmpty() ? "" : found.get(0);
    }

    Options options(List<String> cells) {
        Map<String, String> values = new LinkedHashMap<>();
        OPTION.matcher(first(Heading.OPTIONS, cells))
                .results()
                .forEach(option -> values.put(
                        option.group(1).toUpperCase(Locale.ROOT), requireNonNullElse(option.group(2), "true")));
        ticks.forEach((name, column) -> {
            if (column < cells.size() && TICKED.matcher(cells.get(column)).matches()) {
                values.put(name, "true");
            }
        });
        String shnid = first(Heading.SHNID, cells).replaceFirst("^\\D+", "");
        if (!shnid.isEmpty()) {
            values.put("SHNID", shnid);
        }
        if (!has(Heading.OPTIONS)
                && cells.stream().anyMatch(cell -> cell.matches("(?i).*\\b(?:NFT|not for trade)\\b.*"))) {
            values.putIfAbsent("NFT", "true");
        }
        return new Options(values);
    }

    private List<Integer> columnsOf(Heading heading) {
        return requireNonNull(columns.get(heading));
    }
}
