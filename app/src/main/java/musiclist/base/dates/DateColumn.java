package musiclist.base.dates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Settles the order of day, month and year from all the dates in a column. */
public final class DateColumn {
    /** An order prevails over dates that contradict it if this many times as many bear it out. */
    private static final int MAJORITY = 4;

    /** Only dates like the etree standard's 12-05-08 are taken to start with a short year, unless some must. */
    private static final Pattern MAY_START_WITH_YEAR = Pattern.compile("\\w\\w-\\w\\w-\\w\\w(?!\\d).*|\\d{6}");

    private record Cell(int line, String text, Map<DateOrder, ShowDate> readings) {
        boolean fits(DateOrder order) {
            return readings.containsKey(order);
        }

        boolean isOpen() {
            return readings.values().stream().distinct().count() > 1;
        }

        String describe() {
            return Texts.quoted(text) + " in line " + line;
        }
    }

    private final DateReader reader;
    private final Map<String, Cell> cells = new LinkedHashMap<>();

    public DateColumn(DateReader reader) {
        this.reader = reader;
    }

    public void add(int line, String text) {
        cells.computeIfAbsent(text, first -> new Cell(line, text, reader.readings(text)));
    }

    /** Returns the order, or null if no date depends on one. Throws a {@link UsageError} if the column leaves it open. */
    public @Nullable DateOrder order() {
        if (cells.values().stream().noneMatch(Cell::isOpen)) {
            return null;
        }
        List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.DMY, DateOrder.MDY));
        if (cells.values().stream().anyMatch(DateColumn::mayStartWithYear)) {
            orders.add(DateOrder.YMD);
        }
        DateOrder best = Collections.max(
                orders,
                Comparator.comparingLong(order ->
                        cells.values().stream().filter(cell -> cell.fits(order)).count()));
        for (DateOrder rival : orders) {
            requireLead(best, rival);
        }
        return best;
    }

    private static boolean mayStartWithYear(Cell cell) {
        return cell.readings().keySet().equals(Set.of(DateOrder.YMD))
                || (cell.isOpen() && MAY_START_WITH_YEAR.matcher(cell.text()).matches());
    }

    private void requireLead(DateOrder best, DateOrder rival) {
        List<Cell> pro = fitting(best, rival);
        List<Cell> contra = fitting(rival, best);
        Optional<Cell> open = cells.values().stream()
                .filter(cell -> cell.fits(best)
                        && cell.fits(rival)
                        && !Objects.equals(
                                cell.readings().get(best), cell.readings().get(rival)))
                .findFirst();
        if (open.isEmpty() || (!pro.isEmpty() && pro.size() >= contra.size() * MAJORITY)) {
            return;
        }
        String cause = contra.isEmpty()
                ? "and no other date settles it"
                : "and the others disagree: " + pro.get(0).describe() + " is " + best.words() + ", "
                        + contra.get(0).describe() + " is " + rival.words();
        throw new UsageError("the dates are ambiguous: " + open.get().describe() + " can be " + best.words() + " or "
                + rival.words() + ", " + cause + ". Add --date-order " + best.label() + " or --date-order "
                + rival.label() + ".");
    }

    private List<Cell> fitting(DateOrder order, DateOrder but) {
        return cells.values().stream()
                .filter(cell -> cell.fits(order) && !cell.fits(but))
                .toList();
    }

    /** Returns an added date, or null. A day and month that only fit when swapped may as well be a slip. */
    public @Nullable ShowDate read(String text, @Nullable DateOrder order) {
        Map<DateOrder, ShowDate> readings = requireNonNull(cells.get(text)).readings();
        if (order != null && readings.containsKey(order)) {
            return readings.get(order);
        }
        boolean swapped =
                order != null && order != DateOrder.YMD && !readings.keySet().equals(Set.of(DateOrder.YMD));
        return swapped || Set.copyOf(readings.values()).size() != 1
                ? null
                : readings.values().iterator().next();
    }

    /** Says why {@link #read} gave null. */
    public String fault(String text, @Nullable DateOrder order) {
        boolean misfit =
                order != null && !requireNonNull(cells.get(text)).readings().isEmpty();
        return Texts.quoted(text) + " is no date"
                + (misfit ? " when read " + requireNonNull(order).words() : "");
    }
}
