package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.base.dates.DateColumn;
import musiclist.base.dates.DateOrder;
import musiclist.work.trade.ListedSource;
import org.jspecify.annotations.Nullable;

/** The row that names a sheet's columns, with the separator that it was split at. */
final class HeaderRow {
    private static final Pattern FIGURE = Pattern.compile("\\d\\d");

    private static final Pattern OPTION = Pattern.compile("\\[([^]=]++)(?:=([^]]*+))?]");
    private static final Pattern TICKED = Pattern.compile("(?i)yes|y|x|true|1|ja|✓|\\d{4}-\\d\\d-\\d\\d");

    private final char separator;
    private final CsvRows.Line row;
    private final Map<ColumnKind, List<Integer>> columns = new EnumMap<>(ColumnKind.class);

    /** The columns with a heading such as NFT or SBD, whose cells hold a tick or the day on which the mark ends. */
    private final Map<String, Integer> ticks = new LinkedHashMap<>();

    HeaderRow(char separator, CsvRows.Line row) {
        this.separator = separator;
        this.row = row;
        List<String> keys = row.cells().stream().map(ColumnKind::keyOf).toList();
        for (ColumnKind kind : ColumnKind.values()) {
            columns.put(kind, kind.columnsIn(keys));
        }
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            if (key.equals("nft") || !ListedSource.named(key).isEmpty()) {
                ticks.put(key.toUpperCase(Locale.ROOT), column);
            }
        }
    }

    boolean isPossible() {
        return known() >= 2
                && Stream.of(ColumnKind.DATE, ColumnKind.YEAR, ColumnKind.TITLE, ColumnKind.VENUE)
                        .anyMatch(this::has);
    }

    /** A show of The Who in a Hall names two columns too, but has a date where a header has the word. */
    boolean isUnmistakable() {
        return isPossible()
                && (has(ColumnKind.DATE) || has(ColumnKind.YEAR))
                && row.cells().stream().noneMatch(cell -> FIGURE.matcher(cell).find());
    }

    /** Returns the header from this row on, if the row is one. */
    @Nullable
    HeaderRow repeatedOrChangedBy(CsvRows.Line line) {
        if (line.cells().equals(row.cells())) {
            return this;
        }
        // Nearly every row has a figure, which is far cheaper to find than the names of columns.
        HeaderRow next = FIGURE.matcher(line.text()).find() ? null : new HeaderRow(separator, line);
        return next != null && next.isUnmistakable() ? next : null;
    }

    /** ml's own list is known by its column of options. */
    boolean isOurs() {
        return has(ColumnKind.OPTIONS);
    }

    int width() {
        return row.cells().size();
    }

    long known() {
        return columns.values().stream().flatMap(List::stream).distinct().count();
    }

    char separator() {
        return separator;
    }

    CsvRows.Line row() {
        return row;
    }

    boolean has(ColumnKind kind) {
        return !columnsOf(kind).isEmpty();
    }

    /** Returns the order that a heading such as "Date (dd/mm/yy)" states. */
    @Nullable
    DateOrder statedOrder() {
        return DateColumn.orderInHeading(first(ColumnKind.DATE, row.cells()));
    }

    /** Returns a row's cells in the columns of a kind, without the empty ones. */
    List<String> all(ColumnKind kind, List<String> cells) {
        return columnsOf(kind).stream()
                .filter(column -> column < cells.size())
                .map(cells::get)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    String first(ColumnKind kind, List<String> cells) {
        List<String> found = all(kind, cells);
        return found.isEmpty() ? "" : found.get(0);
    }

    Options options(List<String> cells) {
        Map<String, String> values = new LinkedHashMap<>();
        OPTION.matcher(first(ColumnKind.OPTIONS, cells))
                .results()
                .forEach(option -> values.put(
                        option.group(1).toUpperCase(Locale.ROOT), requireNonNullElse(option.group(2), "true")));
        ticks.forEach((name, column) -> {
            if (column < cells.size() && TICKED.matcher(cells.get(column)).matches()) {
                values.put(name, "true");
            }
        });
        String shnid = first(ColumnKind.SHNID, cells).replaceFirst("^\\D+", "");
        if (!shnid.isEmpty()) {
            values.put("SHNID", shnid);
        }
        if (!isOurs() && cells.stream().anyMatch(cell -> cell.matches("(?i).*\\b(?:NFT|not for trade)\\b.*"))) {
            values.putIfAbsent("NFT", "true");
        }
        return new Options(values);
    }

    private List<Integer> columnsOf(ColumnKind kind) {
        return requireNonNull(columns.get(kind));
    }
}
