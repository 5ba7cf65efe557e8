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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Settles the order of day, month and year from all the dates in a column. */
public final class DateColumn {
    /** An order is chosen despite dates that contradict it if this many times as many fit only that order. */
    private static final int MAJORITY = 4;

    /** Only dates like the etree standard's 12-05-08 are taken to start with a short year, unless some must. */
    private static final Pattern MAY_START_WITH_YEAR = Pattern.compile("\\w\\w-\\w\\w-\\w\\w(?!\\d).*|\\d{6}");

    private static final Pattern STATED_ORDER = Pattern.compile("(?i)\\b(?:(dd|tt)\\Wmm|(mm)\\Wdd|(?:yy|jj)+\\Wmm)");

    private record Cell(int line, String text, Map<DateOrder, ShowDate> readings) {
        boolean fits(DateOrder order) {
            return readings.containsKey(order);
        }

        boolean isAmbiguous() {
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

    /** Returns the order that a heading such as "Date (dd/mm/yy)" states, or null. */
    public static @Nullable DateOrder orderInHeading(String heading) {
        Matcher order = STATED_ORDER.matcher(heading);
        if (!order.find()) {
            return null;
        }
        return order.group(1) != null ? DateOrder.DMY : order.group(2) != null ? DateOrder.MDY : DateOrder.YMD;
    }

    public void add(int line, String text) {
        cells.computeIfAbsent(text, first -> new Cell(line, text, reader.readings(text)));
    }

    /** Returns the order, or null if no date depends on one. Throws a {@link UsageError} if the column leaves it open. */
    public @Nullable DateOrder order() {
        if (cells.values().stream().noneMatch(Cell::isAmbiguous)) {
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
        for (DateOrder other : orders) {
            requireLead(best, other);
        }
        return best;
    }

    /** Returns the note that tells the user which order was chosen, with a date that shows it if there is one. */
    public String explain(DateOrder order) {
        DateOrder other = order == DateOrder.DMY ? DateOrder.MDY : DateOrder.DMY;
        List<Cell> examples = fitting(order, other);
        return "Read the dates " + order.words()
                + (examples.isEmpty() ? "" : ", because " + examples.get(0).describe() + " cannot be " + other.words())
                + ".";
    }

    private static boolean mayStartWithYear(Cell cell) {
        return cell.readings().keySet().equals(Set.of(DateOrder.YMD))
                || (cell.isAmbiguous()
                        && MAY_START_WITH_YEAR.matcher(cell.text()).matches());
    }

    private void requireLead(DateOrder best, DateOrder other) {
        List<Cell> pro = fitting(best, other);
        List<Cell> contra = fitting(other, best);
        Optional<Cell> open = cells.values().stream()
                .filter(cell -> cell.fits(best)
                        && cell.fits(other)
                        && !Objects.equals(
                                cell.readings().get(best), cell.readings().get(other)))
                .findFirst();
        if (open.isEmpty() || (!pro.isEmpty() && pro.size() >= contra.size() * MAJORITY)) {
            return;
        }
        String cause = contra.isEmpty()
                ? "and no other date settles it"
                : "and the others disagree: " + pro.get(0).describe() + " is " + best.words() + ", "
                        + contra.get(0).describe() + " is " + other.words();
        throw new UsageError("the dates are ambiguous: " + open.get().describe() + " can be " + best.words() + " or "
                + other.words() + ", " + cause + ". Add --date-order " + best.label() + " or --date-order "
                + other.label() + " to compare, or write the order, such as mm/dd/yy, in the heading above the dates.");
    }

    private List<Cell> fitting(DateOrder order, DateOrder but) {
        return cells.values().stream()
                .filter(cell -> cell.fits(order) && !cell.fits(but))
                .toList();
    }

    /** Returns an added date, or null. A day and month that only fit when swapped may be a typing error. */
    public @Nullable ShowDate read(String text, @Nullable DateOrder order) {
        Map<DateOrder, ShowDate> readings = requireNonNull(cells.get(text)).readings();
        if (order != null && readings.containsKey(order)) {
            return readings.get(order);
        }
        boolean swapped =
                order != null && order != DateOrder.YMD && !readings.keySet().equals(Set.of(DateOrder.YMD));
        return swapped ? null : ShowDate.onlyOne(readings.values());
    }

    /** Says why {@link #read} gave null. */
    public String fault(String text, @Nullable DateOrder order) {
        boolean misfit =
                order != null && !requireNonNull(cells.get(text)).readings().isEmpty();
        return Texts.quoted(text) + " is no date"
                + (misfit ? " when read " + requireNonNull(order).words() : "");
    }
}
