package musiclist.services;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the date and the edition of a release in the same way for all services. */
final class ReleaseFields {
    private static final Pattern DATE =
            Pattern.compile("[12]\\d{3}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\\d|3[01]))?)?");

    private ReleaseFields() {}

    /** Returns as much of a date as is known: 1999-03 for 1999-03-00. */
    static @Nullable String date(String text) {
        Matcher date = DATE.matcher(text);
        return date.lookingAt() ? date.group() : null;
    }

    /** Returns a text such as "2 CD + DVD, NL, remaster". */
    static String edition(Map<String, Integer> formats, String... more) {
        StringJoiner media = new StringJoiner(" + ");
        formats.forEach((name, count) -> {
            if (!name.isEmpty()) {
                media.add(count > 1 ? count + " " + name : name);
            }
        });
        return Stream.concat(Stream.of(media.toString()), Stream.of(more))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
