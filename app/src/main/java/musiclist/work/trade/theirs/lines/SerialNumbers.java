package musiclist.work.trade.theirs.lines;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the numbers that count a list's lines, and have no dot or bracket, from those in names such as "3 Doors Down". */
final class SerialNumbers {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,5})(?:( [-|] | {2,}+|[;|])| )(?=\\S)");
    private static final int FEWEST_WITHOUT_COLUMN = 4;

    private record Numbered(ListLine line, int number, boolean inColumn, String rest) {}

    private SerialNumbers() {}

    /** Returns the content behind the number, for each line that has one. */
    static Map<ListLine, String> removedFrom(List<ListLine> lines) {
        List<Numbered> numbered = lines.stream()
                .map(SerialNumbers::numbered)
                .flatMap(Optional::stream)
                .toList();
        List<Numbered> shows =
                numbered.stream().filter(line -> LineDays.areIn(line.rest())).toList();
        Set<Integer> numbers = shows.stream().map(Numbered::number).collect(Collectors.toSet());
        boolean mostShows = numbers.size() >= FEWEST_WITHOUT_COLUMN
                && numbers.size() * 4L
                        >= lines.stream()
                                        .filter(line -> LineDays.areIn(line.content()))
                                        .count()
                                * 3;
        Map<ListLine, String> rests = new HashMap<>();
        for (Numbered line : mostShows ? numbered : shows) {
            boolean counts = numbers.contains(line.number() - 1) || numbers.contains(line.number() + 1);
            if (mostShows || (line.inColumn() && counts)) {
                rests.put(line.line(), line.rest());
            }
        }
        return rests;
    }

    private static Optional<Numbered> numbered(ListLine line) {
        String text = line.content();
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() && !LineWords.startsWithDate(text)
                ? Optional.of(new Numbered(
                        line, Integer.parseInt(number.group(1)), number.group(2) != null, text.substring(number.end())))
                : Optional.empty();
    }
}
