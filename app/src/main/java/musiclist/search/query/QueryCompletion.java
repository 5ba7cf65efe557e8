package musiclist.search.query;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import musiclist.base.text.Fold;

/** Completes one word of a query. */
public final class QueryCompletion {
    private QueryCompletion() {}

    /**
     * Returns whole words, unquoted, that the word may become. A field name ends in {@code :} and takes no space after it.
     *
     * @param values the catalog's values of a text field or of OPTION; asked only for the field that is being typed
     */
    public static List<String> candidates(String word, Function<SearchField, Collection<String>> values) {
        int start = 0;
        while (word.startsWith("(", start)) {
            start++;
        }
        Token term = Token.word(word.substring(start), start);
        SearchField field = term.field().orElse(null);
        if (field == null) {
            return names(word.substring(0, start), term.text());
        }
        if (":=".indexOf(term.text().charAt(term.sign())) < 0) {
            return List.of();
        }
        Token typed = term.from(term.sign() + 1);
        String folded = Fold.fold(typed.text());
        return valuesOf(field, values).stream()
                .filter(value -> Fold.fold(value).startsWith(folded))
                .map(value -> word.substring(0, typed.at()) + value)
                .distinct()
                .toList();
    }

    private static List<String> names(String front, String typed) {
        Stream<String> fields = SearchField.labels().stream()
                .map(label -> label + ":")
                .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()));
        Stream<String> operators = Stream.of("NOT", "OR").filter(name -> !typed.isEmpty() && name.startsWith(typed));
        return Stream.concat(fields, operators).map(name -> front + name).toList();
    }

    private static Collection<String> valuesOf(SearchField field, Function<SearchField, Collection<String>> values) {
        if (!(field instanceof Field fixed)) {
            return values.apply(field);
        }
        return switch (fixed) {
            case LOSSLESS, ONLINE -> List.of("yes", "no");
            case BITS -> List.of("16", "24");
            case RATE -> List.of("44.1k", "48k", "88.2k", "96k", "192k");
            case ADDED, CHANGED -> List.of("today", "yesterday", "7d..", "30d..", "1y..");
            case VERIFIED ->
                Stream.concat(Field.VERIFIED_STATES.stream(), Stream.of("today", "30d..", "..1y"))
                        .toList();
            case SIZE, DURATION, SHNID -> List.of();
            default -> values.apply(field);
        };
    }
}
