package musiclist.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.catalog.Listing;
import musiclist.catalog.Summary;
import musiclist.catalog.Words;
import musiclist.query.Field;
import musiclist.query.Subject;
import musiclist.text.FileNames;

/** An album as a query sees it. */
record AlbumSubject(Library library, Listing album, Options options) implements Subject {
    AlbumSubject(Library library, Listing album) {
        this(library, album, album.summary().options());
    }

    /** Returns the album as it would be with an option set, unless it says otherwise. */
    AlbumSubject with(String option) {
        Map<String, String> values = new LinkedHashMap<>(options.values());
        values.putIfAbsent(option, "true");
        return new AlbumSubject(library, album, new Options(values));
    }

    @Override
    public List<String> texts(Field field) {
        Summary summary = album.summary();
        return switch (field) {
            case ARTIST -> List.of(summary.artist(), library.owner(album).name(), FileNames.display(album.artistKey()));
            case COUNTRY -> Values.of(library.owner(album).country());
            case TITLE -> List.of(summary.title());
            case DATE -> Values.date(summary.date());
            case TRACK -> library.catalog().words(album).titles().lines().toList();
            case OPTION -> summary.options().labels();
            case NOTES ->
                Stream.concat(summary.notes().stream(), library.owner(album).notes().stream())
                        .toList();
            case GENRE ->
                summary.sound().genres().stream().flatMap(Values::genres).toList();
            case VERIFIED -> library.catalog().standing(album).states();
            case FORMAT -> summary.sound().formats();
            case ROOT ->
                List.of(
                        library.disk(album).name(),
                        FileNames.display(library.disk(album).path()));
            default -> List.of();
        };
    }

    @Override
    public boolean contains(Field field, String folded) {
        return field == Field.TRACK
                ? library.catalog().words(album).foldedTitles().contains(folded)
                : Subject.super.contains(field, folded);
    }

    @Override
    public boolean hasWord(String folded) {
        Words words = library.catalog().words(album);
        return words.names().contains(folded) || words.foldedTitles().contains(folded);
    }

    @Override
    public double[] numbers(Field field) {
        Summary summary = album.summary();
        return switch (field) {
            case LOSSLESS ->
                summary.sound().formats().isEmpty()
                        ? Values.UNKNOWN
                        : Values.of(summary.sound().lossless());
            case BITS -> Values.numbers(summary.sound().bits());
            case RATE -> Values.numbers(summary.sound().rates());
            case SIZE -> new double[] {(double) summary.bytes()};
            case DURATION -> Values.seconds(summary.seconds());
            case ONLINE -> Values.of(library.online(album));
            case ADDED -> new double[] {(double) album.added()};
            case CHANGED -> new double[] {(double) album.changed()};
            case VERIFIED -> Values.time(library.catalog().standing(album).time());
            default -> Values.UNKNOWN;
        };
    }
}
