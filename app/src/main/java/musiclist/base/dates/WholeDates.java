package musiclist.base.dates;

import java.util.List;
import java.util.Set;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/** Tells a text that is only a date from a title that holds a number. */
final class WholeDates {
    private static final Set<String> QUALIFIERS = Set.of("""
            spring summer autumn fall winter early mid late c ca circa about around
            fruhling fruhjahr sommer herbst anfang mitte ende lente zomer herfst printemps ete automne hiver
            """.strip().split("\\s"));
    private static final Set<String> ENDINGS = Set.of("s", "er", "st", "nd", "rd", "th");
    private static final Set<String> JOINING_WORDS = Set.of("of", "the", "de", "del");

    private WholeDates() {}

    static boolean isDate(String text) {
        if (DateSpellings.likelyReadings(text).isEmpty()) {
            return false;
        }
        List<String> tokens = DateSpellings.tokens(Fold.fold(text));
        List<String> figures = tokens.stream().filter(DateSpellings::isFigure).toList();
        boolean hasMonth = tokens.stream().anyMatch(MonthNames::isUsual);
        for (String token : tokens) {
            if (!figures.contains(token) && !isDateWord(token) && !(hasMonth && JOINING_WORDS.contains(token))) {
                return false;
            }
        }
        if (figures.size() != 1) {
            return figures.size() <= 3;
        }
        String year = figures.get(0);
        boolean isMarkedAsYear = tokens.contains("s") || (tokens.size() > 1 && DateParts.cannotBeDay(year));
        return Dates.startsLikeYear(year) || (Texts.digitsEnd(year, 0) == 2 && isMarkedAsYear);
    }

    private static boolean isDateWord(String word) {
        return QUALIFIERS.contains(word)
                || ENDINGS.contains(word)
                || MonthNames.isUsual(word)
                || Weekdays.named(word) != null;
    }
}
