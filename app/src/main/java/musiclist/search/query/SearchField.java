package musiclist.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import musiclist.api.Fact;
import musiclist.api.Tag;

/** What a query can ask about and {@code --sort} can order by: a {@link Field}, a {@link Fact} or a tag. */
public sealed interface SearchField permits Field, SearchField.OfFact, SearchField.OfTag {
    /** Returns the field of that name, in any case. */
    static Optional<SearchField> named(String name) {
        for (SearchField field : all()) {
            if (field.label().equalsIgnoreCase(name)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns every field's name as it is typed. */
    static List<String> labels() {
        return all().stream().map(SearchField::label).toList();
    }

    private static List<SearchField> all() {
        List<SearchField> all = new ArrayList<>(List.of(Field.values()));
        for (Fact fact : Fact.values()) {
            all.add(new OfFact(fact));
        }
        return all;
    }

    /** Returns the name as it is typed. */
    String label();

    List<String> textsOf(Subject subject);

    default double[] numbersOf(Subject subject) {
        return new double[0];
    }

    default boolean isNumber() {
        return false;
    }

    /** Returns whether a track may have a value that is none of its album's. */
    default boolean differsByTrack() {
        return false;
    }

    record OfFact(Fact fact) implements SearchField {
        @Override
        public String label() {
            return fact.key();
        }

        @Override
        public List<String> textsOf(Subject subject) {
            String value = subject.facts().get(fact);
            return value == null ? List.of() : List.of(value);
        }
    }

    record OfTag(String name) implements SearchField {
        @Override
        public String label() {
            return Field.TAG.label() + ":" + name;
        }

        @Override
        public List<String> textsOf(Subject subject) {
            return subject.tags().stream()
                    .filter(tag -> tag.name().equalsIgnoreCase(name))
                    .map(Tag::value)
                    .toList();
        }
    }
}
