package musiclist.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.api.StreamInfo;
import musiclist.base.dates.Dates;
import org.jspecify.annotations.Nullable;

/** Values in the forms that a query's subject gives them in. */
final class SubjectValues {
    static final double[] UNKNOWN = {};

    private SubjectValues() {}

    static List<String> of(@Nullable String text) {
        return text == null ? List.of() : List.of(text);
    }

    /** The form that sorts comes first, and the one that was typed can be searched for too. */
    static List<String> date(@Nullable String typed) {
        if (typed == null) {
            return List.of();
        }
        String yearFirst = Dates.yearFirst(typed);
        return yearFirst.equals(typed) ? List.of(typed) : List.of(yearFirst, typed);
    }

    static List<String> fingerprint(@Nullable StreamInfo stream) {
        return of(stream == null ? null : stream.fingerprint());
    }

    static double[] of(boolean truth) {
        return new double[] {truth ? 1 : 0};
    }

    /** Rounded as it is shown, so that the length in a table finds its row. */
    static double[] seconds(@Nullable Double seconds) {
        return seconds == null ? UNKNOWN : new double[] {(double) Math.round(seconds)};
    }

    static double[] time(long epochMillis) {
        return epochMillis == 0 ? UNKNOWN : new double[] {(double) epochMillis};
    }

    static double[] numbers(List<Integer> numbers) {
        return numbers.stream().mapToDouble(Integer::doubleValue).toArray();
    }

    /** A tag with several genres is stored as one text. */
    static Stream<String> genres(String tag) {
        return Arrays.stream(tag.split("; ", -1));
    }
}
