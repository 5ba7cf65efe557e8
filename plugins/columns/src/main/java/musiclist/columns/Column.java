package musiclist.columns;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.Fact;
import musiclist.api.Options;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a list says about each album.
 *
 * @param name what the user types for it
 */
public record Column(String name, String heading, Function<Album, Value> value) {
    static final String OPTION_PREFIX = "option:";

    public static final Column ARTIST = text("artist", "Artist", Album::artist);
    public static final Column COUNTRY =
            text("country", "Country", album -> album.owner().country());
    public static final Column DATE = text("date", "Date", Album::date);
    public static final Column TITLE = text("title", "Title", Album::title);
    public static final Column LENGTH = new Column("length", "Length", album -> Value.length(album.seconds()));
    public static final Column FORMAT = text("format", "Format", album -> String.join("/", album.formats()));
    public static final Column OPTIONS = optionsExcept(Set.of());
    public static final Column NOTES = new Column("notes", "Notes", album -> Value.texts(album.notes()));
    public static final Column TRACKS = new Column("tracks", "Tracks", album -> unlessZero(album.trackCount()));
    public static final Column SIZE = new Column("size", "MB", album -> unlessZero(Wording.megabytes(album.bytes())));
    public static final Column ADDED = new Column(
            "added", "Added", album -> new Value.Day(LocalDate.ofInstant(album.added(), ZoneId.systemDefault())));
    public static final Column FOLDER = text("folder", "Folder", Album::key);
    public static final Column SOURCE =
            text("source", "Source", album -> String.join("/", album.options().sources()));

    /** The columns whose name may be typed in capitals. For any other, capitals mean the option of that name. */
    static final List<Column> CASE_BLIND =
            List.of(ARTIST, COUNTRY, DATE, TITLE, LENGTH, FORMAT, OPTIONS, NOTES, TRACKS, SIZE, ADDED, FOLDER);

    /** A column for each fact, in the order of {@link Fact}. */
    static final List<Column> FACTS = Stream.of(Fact.values())
            .map(fact -> text(fact.key(), fact.label(), album -> album.facts().get(fact)))
            .toList();

    /** The facts that a reader cannot recognize without their heading, which are all but venue and city. */
    public static final List<Column> LABELLED_FACTS = Stream.of(Fact.values())
            .filter(fact -> !Place.FACTS.contains(fact))
            .map(Column::of)
            .toList();

    public static final List<Column> ALL =
            Stream.of(CASE_BLIND, List.of(SOURCE), FACTS).flatMap(List::stream).toList();

    /** The format, followed by the size where an archive or a video has no length to show. */
    static final Column FORMAT_WITH_SIZE =
            text("format", "Format", album -> FORMAT.cell(album) + " " + Wording.sizeInPlaceOfLength(album));

    public static Column of(Fact fact) {
        return FACTS.get(Arrays.asList(Fact.values()).indexOf(fact));
    }

    /** The title with those facts of the place that it lacks, and if credited with a performer who is not the owner. */
    static Column titleWith(List<Fact> place, boolean credited) {
        return text("title", "Title", album -> {
            String performer = credited ? Wording.performer(album) : "";
            return Place.titleWith(album, place) + (performer.isEmpty() ? "" : " (" + performer + ")");
        });
    }

    /** Takes the option's name in capitals. */
    public static Column option(String name) {
        return text(OPTION_PREFIX + name, Cells.oneLine(name), album -> {
            String value = album.options().get(name);
            Boolean truth = (value == null || value.length() == 1) ? null : Options.truth(value);
            return truth == null ? value : truth ? "yes" : "no";
        });
    }

    /** Takes the names of the columns beside it, and leaves out the options that have one of their own. */
    static Column optionsExcept(Set<String> shown) {
        return text("options", "Options", album -> {
            Map<String, String> rest = new LinkedHashMap<>(album.options().values());
            rest.keySet().removeIf(name -> shown.contains(OPTION_PREFIX + name));
            if (shown.contains(Column.SOURCE.name())) {
                rest.entrySet().removeIf(option -> Sources.saysOnlyKind(option.getKey(), option.getValue()));
            }
            return Wording.options(new Options(rest).labels());
        });
    }

    public String cell(Album album) {
        return value.apply(album).text();
    }

    /** Returns whether its cells line up on the right. */
    public boolean numeric() {
        return equals(LENGTH) || equals(TRACKS) || equals(SIZE);
    }

    /** Returns whether a cell says nothing without the heading, as a number or a grade does. */
    public boolean needsHeading() {
        return equals(TRACKS)
                || equals(SIZE)
                || equals(ADDED)
                || LABELLED_FACTS.contains(this)
                || name.startsWith(OPTION_PREFIX);
    }

    private static Column text(String name, String heading, Function<Album, @Nullable String> text) {
        return new Column(name, heading, album -> Value.text(text.apply(album)));
    }

    private static Value unlessZero(long number) {
        return number == 0 ? Value.NONE : new Value.Count(number);
    }
}
