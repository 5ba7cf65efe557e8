package musiclist.search.query;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Tag;

/** A subject made of given values. */
final class Show implements Subject {
    private final Map<Field, List<String>> texts = new EnumMap<>(Field.class);
    private final Map<Field, double[]> numbers = new EnumMap<>(Field.class);
    private final Map<String, String> options = new HashMap<>();
    private final Map<Fact, String> facts = new EnumMap<>(Fact.class);
    private final List<Tag> tags = new ArrayList<>();

    Show with(Field field, String... values) {
        texts.put(field, List.of(values));
        return this;
    }

    Show with(Field field, double... values) {
        numbers.put(field, values);
        return this;
    }

    Show with(Fact fact, String value) {
        facts.put(fact, value);
        return this;
    }

    Show tag(String name, String value) {
        tags.add(new Tag(name, value, false));
        return this;
    }

    Show option(String name, String value) {
        options.put(name, value);
        return this;
    }

    @Override
    public List<String> texts(Field field) {
        return texts.getOrDefault(field, List.of());
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return Stream.of(Field.ARTIST, Field.TITLE, Field.DATE, Field.TRACK)
                .anyMatch(field -> phrase.isInAny(texts(field)));
    }

    @Override
    public double[] numbers(Field field) {
        return numbers.getOrDefault(field, new double[0]);
    }

    @Override
    public Map<Fact, String> facts() {
        return facts;
    }

    @Override
    public List<Tag> tags() {
        return tags;
    }

    @Override
    public Options options() {
        return new Options(options);
    }
}
