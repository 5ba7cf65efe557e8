package musiclist.search.query;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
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
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-15T12:00:00Z"), ZoneOffset.ofHours(2));

    private final Map<Field, List<String>> texts = new EnumMap<>(Field.class);
    private final Map<Field, double[]> numbers = new EnumMap<>(Field.class);
    private final Map<String, String> options = new HashMap<>();
    private final Map<Fact, String> facts = new EnumMap<>(Fact.class);
    private final List<Tag> tags = new ArrayList<>();

    /** Returns a show that was added the day before the time of {@link #CLOCK}. */
    static Show owls() {
        return new Show()
                .with(Field.ARTIST, "Mötley Owls")
                .with(Field.COUNTRY, "NL")
                .with(Field.TITLE, "Live: Köln (Part 1)")
                .with(Field.DATE, "1979-12-31")
                .with(Field.TRACK, "Rockin' On", "Dawn 12\" Take", "Now OR Never")
                .with(Field.FORMAT, "FLAC", "MP3")
                .with(Field.BITS, 16, 24)
                .with(Field.RATE, 44_100)
                .with(Field.LOSSLESS, 1)
                .with(Field.SIZE, 500.2 * 1024 * 1024)
                .with(Field.DURATION, 2699.7)
                .with(Field.ADDED, (double)
                        Instant.parse("2026-06-13T23:00:00Z").toEpochMilli())
                .option("AUD", "true")
                .option("NFT", "no")
                .option("SRC", "FM Radio");
    }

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
