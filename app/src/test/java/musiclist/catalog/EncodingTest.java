package musiclist.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import musiclist.album.naming.SourceKind;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.MediaFile;
import musiclist.album.resolve.RootSettings;
import musiclist.album.resolve.Stamp;
import musiclist.album.resolve.TextFile;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.Artist;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.base.report.Problem;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every record comes back as it was written, whatever it holds. */
class EncodingTest {
    /** The last but one is a byte of a file name that is not UTF-8. */
    private static final List<String> PIECES =
            List.of("", "a", "é", "東", "🎸", "\0", "\n", "\uDCE9.", "long ".repeat(80));

    private Random random = new Random(0);

    @Property(seed = "1", tries = 300)
    void valuesComeBackInOrder(@ForAll long number, @ForAll int integer, @ForAll double decimal, @ForAll long seed) {
        random = new Random(seed);
        String text = text();
        String optional = optional(this::text);
        RecordEncoder out = new RecordEncoder()
                .number(number)
                .sharedText(text)
                .integer(integer)
                .fixed(number);
        RecordDecoder in = new RecordDecoder(out.text(optional)
                .decimal(decimal)
                .sharedText("x")
                .sharedText(text)
                .toBytes());
        assertThat(Arrays.<Object>asList(
                        in.number(),
                        in.sharedText(),
                        in.integer(),
                        in.fixed(),
                        in.optionalText(),
                        in.decimal(),
                        in.sharedText(),
                        in.sharedText()))
                .containsExactly(number, text, integer, number, optional, decimal, "x", text);
    }

    @Property(seed = "2", tries = 200)
    void recordsComeBack(@ForAll long seed) {
        random = new Random(seed);
        CatalogAlbum album = new CatalogAlbum(7, number(), location(), text(), number(), number(), marks(), summary());
        comesBack(album, CatalogAlbum::toBytes, CatalogAlbum::read);
        comesBack(RemovedAlbum.of(album), RemovedAlbum::toBytes, RemovedAlbum::read);
        comesBack(disk(), Disk::toBytes, Disk::read);
        comesBack(artist(), ArtistFolder::toBytes, ArtistFolder::read);
        comesBack(new SearchText(text(), text(), text(), text()), SearchText::toBytes, (id, in) -> SearchText.read(in));
        comesBack(layers(), LayersEncoding::toBytes, (id, in) -> LayersEncoding.read(in));
    }

    @Property(seed = "3", tries = 200)
    void aTextThatTheReaderKnowsTakesOneByte(@ForAll long seed) {
        random = new Random(seed);
        String known = optional(this::text);
        String other = optional(this::text);
        RecordDecoder in = new RecordDecoder(new RecordEncoder()
                .textOrSame(known, known)
                .textOrSame(other, known)
                .number(7)
                .toBytes());
        assertThat(Arrays.<Object>asList(in.textOrSame(known), in.textOrSame(known), in.number()))
                .containsExactly(known, other, 7L);
        assertThat(new RecordEncoder().textOrSame(known, known).toBytes()).hasSize(1);
    }

    @Property(seed = "4", tries = 200)
    void aPlaceBelowTheArtistsFolderComesBackWithoutBeingStored(@ForAll long seed) {
        random = new Random(seed);
        String artist = text();
        String key = text();
        Location joined = new Location(artist + "/" + key, oneOf(Location.Kind.values()), artist, key);
        Location apart = new Location(artist + "-" + key, joined.kind(), artist, key);
        comesBack(joined, EncodingTest::bytesOf, (id, in) -> SharedEncodings.readLocation(in));
        comesBack(apart, EncodingTest::bytesOf, (id, in) -> SharedEncodings.readLocation(in));
        assertThat(bytesOf(joined).length).isLessThan(bytesOf(apart).length);
    }

    private static byte[] bytesOf(Location location) {
        RecordEncoder out = new RecordEncoder();
        SharedEncodings.write(out, location);
        return out.toBytes();
    }

    private static <T> void comesBack(T value, Function<T, byte[]> write, BiFunction<Long, RecordDecoder, T> read) {
        assertThat(read.apply(7L, new RecordDecoder(write.apply(value)))).isEqualTo(value);
    }

    private Disk disk() {
        return new Disk(
                7,
                text(),
                text(),
                new Volume(optional(this::text)),
                optional(this::text),
                optional(this::text),
                optional(this::text),
                optional(this::text),
                rules(),
                list(this::text),
                number(),
                number(),
                list(this::text),
                list(() -> new StrayIni(text(), optional(this::text))),
                list(this::problem));
    }

    private ArtistFolder artist() {
        Artist artist = new Artist(
                text(),
                optional(this::text),
                text(),
                optional(this::text),
                list(this::text),
                list(this::text),
                optional(this::text));
        return new ArtistFolder(7, number(), text(), artist, list(this::problem));
    }

    private AlbumSummary summary() {
        AudioProperties sound = new AudioProperties(
                list(this::text), list(this::text), list(random::nextInt), list(random::nextInt), random.nextBoolean());
        return new AlbumSummary(
                text(),
                random.nextBoolean(),
                optional(this::text),
                optional(this::text),
                text(),
                facts(),
                optional(random::nextDouble),
                new Options(pairs()),
                list(this::text),
                sound,
                number(),
                random.nextBoolean(),
                random.nextInt(),
                random.nextBoolean(),
                random.nextInt(),
                new FilingHints(optional(this::text), oneOf(FilingHints.Contents.values()), optional(this::text)));
    }

    private Location location() {
        return new Location(text(), oneOf(Location.Kind.values()), optional(this::text), text());
    }

    private Map<Fact, String> facts() {
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        list(() -> oneOf(Fact.values())).forEach(fact -> facts.put(fact, text()));
        return facts;
    }

    private <T> T oneOf(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private Layers layers() {
        Supplier<TextFile> file = () -> new TextFile(text(), text());
        return new Layers(
                new Filing(location(), optional(this::text), text(), optional(this::text), text()),
                rules(),
                list(this::audio),
                list(() -> new MediaFile(text(), number())),
                list(file),
                pairs(),
                list(() -> new InfoText(text(), text(), facts(), optional(() -> oneOf(SourceKind.values())))),
                optional(file),
                random.nextBoolean(),
                list(this::text),
                list(this::problem),
                random.nextInt());
    }

    private AudioFile audio() {
        StreamInfo stream = new StreamInfo(
                text(),
                random.nextDouble(),
                number(),
                random.nextInt(),
                random.nextInt(),
                random.nextInt(),
                random.nextBoolean(),
                number(),
                optional(this::text));
        return new AudioFile(
                text(),
                new Stamp(number(), number(), number()),
                optional(() -> stream),
                list(() -> new Tag(text(), text(), random.nextBoolean())),
                random.nextBoolean(),
                optional(this::text));
    }

    private FolderHashes marks() {
        return new FolderHashes(number(), number(), number(), number());
    }

    private RootSettings rules() {
        return new RootSettings(
                list(this::text),
                list(this::text),
                list(this::text),
                optional(this::text),
                optional(this::text),
                pairs());
    }

    private Problem problem() {
        return new Problem(text(), random.nextInt(), text(), text());
    }

    private Map<String, String> pairs() {
        Map<String, String> pairs = new LinkedHashMap<>();
        list(this::text).forEach(key -> pairs.put(key, text()));
        return pairs;
    }

    private long number() {
        return random.nextLong() >> random.nextInt(Long.SIZE);
    }

    private String text() {
        return String.join("", list(() -> PIECES.get(random.nextInt(PIECES.size()))));
    }

    private <T> T optional(Supplier<T> value) {
        return random.nextBoolean() ? value.get() : null;
    }

    private <T> List<T> list(Supplier<T> element) {
        return Stream.generate(element).limit(random.nextInt(4)).toList();
    }
}
