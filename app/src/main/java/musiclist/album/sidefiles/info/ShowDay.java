package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.WordTable;
import musiclist.album.sidefiles.info.Head.Row;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;

/** Finds the date of the show among the dates of a text. */
final class ShowDay {
    private static final int YEAR_LENGTH = 4;
    private static final int MONTH_LENGTH = 7;
    private static final int MOST_LOWER_CASE_WORDS = 5;

    /** A day that comes after one of these is not the show's. */
    private static final Set<String> LATER_EVENTS =
            WordTable.of("remastered remaster mastered transfer upload release version v by thanks");

    private final DayOrder order;

    ShowDay(DayOrder order) {
        this.order = order;
    }

    /** Returns the date after a label, or an empty string. */
    String labelled(List<InfoLine> lines) {
        String value = Labels.value(lines, Label.DATE);
        List<FoundDate> days = DateFinder.daysAndVersionsIn(value);
        return days.isEmpty() ? partial(value) : order.read(value, days.get(0));
    }

    /** Returns the first date of a head. Several days of one year give only the year or month that they share. */
    String in(Head head) {
        List<String> dates = new ArrayList<>();
        for (Row row : head.rows()) {
            if (!row.days().isEmpty() && isAboutShow(row, dates.isEmpty())) {
                dates.add(order.read(row.text(), row.days().get(0)));
            }
        }
        if (dates.isEmpty()) {
            return head.rows().stream()
                    .map(row -> partial(row.text()))
                    .filter(date -> !date.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        return dates.stream().reduce(ShowDay::shared).orElse("");
    }

    private static boolean isAboutShow(Row row, boolean isFirst) {
        String before = row.text().substring(0, row.days().get(0).start());
        List<String> words = FoldedWords.of(before);
        if (FoldedWords.at(words, 0).equals("recorded") && !words.contains("by")) {
            return true;
        }
        long lowerCase = before.chars().anyMatch(Character::isUpperCase)
                ? List.of(before.split(" ", -1)).stream()
                        .filter(word -> !word.isEmpty() && Character.isLowerCase(word.charAt(0)))
                        .count()
                : words.size() / 2;
        boolean isLater = FoldedWords.hasAny(words.subList(Math.max(0, words.size() - 3), words.size()), LATER_EVENTS);
        return !isLater && (isFirst ? lowerCase <= MOST_LOWER_CASE_WORDS : words.isEmpty());
    }

    /** A date in another year is that of the transfer. */
    private static String shared(String first, String other) {
        if (first.equals(other) || !first.regionMatches(0, other, 0, YEAR_LENGTH)) {
            return first;
        }
        return first.substring(0, first.regionMatches(0, other, 0, MONTH_LENGTH) ? MONTH_LENGTH : YEAR_LENGTH);
    }

    private static String partial(String text) {
        String date = Dates.isDate(text) ? Dates.iso(text) : null;
        return date == null || date.length() > MONTH_LENGTH || date.contains("x") ? "" : date;
    }
}
