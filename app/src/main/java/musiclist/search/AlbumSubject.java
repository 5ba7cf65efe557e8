package musiclist.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.album.resolve.TextFile;
import musiclist.album.resolve.TextTags;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Tag;
import musiclist.base.text.FileNames;
import musiclist.base.text.Fold;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.SearchText;
import musiclist.catalog.Verification;
import musiclist.search.query.Field;
import musiclist.search.query.Phrase;
import musiclist.search.query.Segue;
import musiclist.search.query.Subject;
import org.jspecify.annotations.Nullable;

/** An album as a query sees it. */
final class AlbumSubject implements Subject {
    private final Library library;
    private final CatalogAlbum album;
    private final Options options;
    private @Nullable Map<String, List<Tag>> tagsByFile;
    private @Nullable List<String> infoTexts;

    AlbumSubject(Library library, CatalogAlbum album) {
        this(library, album, album.summary().options());
    }

    private AlbumSubject(Library library, CatalogAlbum album, Options options) {
        this.library = library;
        this.album = album;
        this.options = options;
    }

    /** Returns the album as it would be with an option set, unless it says otherwise. */
    AlbumSubject with(String option) {
        Map<String, String> values = new LinkedHashMap<>(options.values());
        values.putIfAbsent(option, "true");
        return new AlbumSubject(library, album, new Options(values));
    }

    @Override
    public List<String> texts(Field field) {
        AlbumSummary summary = album.summary();
        return switch (field) {
            case ARTIST -> List.of(summary.artist(), library.owner(album).name(), FileNames.display(album.artistKey()));
            case COUNTRY -> SubjectValues.of(library.owner(album).country());
            case TITLE -> List.of(summary.title());
            case DATE -> SubjectValues.date(summary.date());
            case TRACK -> words().titles().lines().toList();
            case OPTION -> summary.options().labels();
            case NOTES ->
                Stream.concat(summary.notes().stream(), library.owner(album).notes().stream())
                        .toList();
            case INFO -> infoTexts();
            case FINGERPRINT ->
                library.catalog().layers(album).audio().stream()
                        .flatMap(file -> SubjectValues.fingerprint(file.stream()).stream())
                        .toList();
            case GENRE ->
                summary.sound().genres().stream().flatMap(SubjectValues::genres).toList();
            case VERIFIED -> library.catalog().verifyStatus(album).states();
            case FORMAT -> summary.sound().formats();
            case ROOT -> List.of(library.disk(album).name(), library.disk(album).shownPath());
            default -> List.of();
        };
    }

    @Override
    public boolean hasTrack(Phrase phrase) {
        return phrase.isIn(words().foldedTitles());
    }

    @Override
    public boolean hasSegue(Segue segue) {
        return !segue.tracksIn(words().foldedTitles()).isEmpty();
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return hasName(phrase) || hasTrack(phrase) || phrase.isIn(words().trackArtists());
    }

    /** Returns whether the phrase is in one of the texts that all its tracks share. */
    boolean hasName(Phrase phrase) {
        for (Map.Entry<Fact, String> fact : facts().entrySet()) {
            if (fact.getKey().matchesWords() && phrase.isIn(Fold.fold(fact.getValue()))) {
                return true;
            }
        }
        return phrase.isIn(words().names());
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public Map<Fact, String> facts() {
        return album.summary().facts();
    }

    @Override
    public List<Tag> tags() {
        return tagsByFile().values().stream().flatMap(List::stream).toList();
    }

    Map<String, List<Tag>> tagsByFile() {
        if (tagsByFile == null) {
            tagsByFile = TextTags.byFile(library.catalog().layers(album));
        }
        return tagsByFile;
    }

    SearchText words() {
        return library.catalog().words(album);
    }

    @Nullable
    Verification verification() {
        return library.catalog().verification(album);
    }

    private List<String> infoTexts() {
        if (infoTexts == null) {
            infoTexts = library.catalog().infoFiles(album).stream()
                    .map(TextFile::text)
                    .toList();
        }
        return infoTexts;
    }

    @Override
    public double[] numbers(Field field) {
        AlbumSummary summary = album.summary();
        return switch (field) {
            case LOSSLESS ->
                summary.sound().formats().isEmpty()
                        ? SubjectValues.UNKNOWN
                        : SubjectValues.of(summary.sound().lossless());
            case BITS -> SubjectValues.numbers(summary.sound().bits());
            case RATE -> SubjectValues.numbers(summary.sound().rates());
            case SIZE -> new double[] {(double) summary.bytes()};
            case DURATION -> SubjectValues.seconds(summary.seconds());
            case ONLINE -> SubjectValues.of(library.online(album));
            case ADDED -> new double[] {(double) album.added()};
            case CHANGED -> new double[] {(double) album.changed()};
            case VERIFIED ->
                SubjectValues.time(library.catalog().verifyStatus(album).time());
            default -> SubjectValues.UNKNOWN;
        };
    }
}
