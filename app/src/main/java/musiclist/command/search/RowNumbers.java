package musiclist.command.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.search.Selection;

/** The numbers of rows of the selection, as they are typed. */
final class RowNumbers {
    private RowNumbers() {}

    /** "1977" is a word unless the table is that long. */
    static boolean isOne(String word, Selection selection) {
        return word.matches("[0-9]{1,9}") && Integer.parseInt(word) <= Math.max(999, selection.size());
    }

    /** Returns whether words that could also be a query are all numbers of rows and ranges of them. */
    static boolean areAll(List<String> words, Selection selection) {
        return selection.made()
                && !words.isEmpty()
                && words.stream()
                        .flatMap(word -> Stream.of(word.replaceFirst(",$", "").split(",", -1)))
                        .flatMap(range -> Stream.of(range.split("-|\\.\\.", 2)))
                        .allMatch(number -> isOne(number, selection));
    }

    static Set<Integer> parse(List<String> words, Selection selection) {
        Set<Integer> numbers = new LinkedHashSet<>();
        Pattern form = Pattern.compile("([0-9]{1,9})(?:(?:-|\\.\\.)([0-9]{1,9}))?");
        for (String word : String.join(" ", words).strip().split("[ ,]+", -1)) {
            Matcher range = form.matcher(word);
            if (!range.matches()) {
                throw new UsageError("\"" + word + "\" is no row number, and no range such as 3-7");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw new UsageError("the range \"" + word + "\" runs backwards");
            }
            // One number past the end is enough for the error, and keeps a huge range from being spelled out.
            IntStream.rangeClosed(first, last).limit(selection.size() + 1L).forEach(numbers::add);
        }
        return numbers;
    }
}
