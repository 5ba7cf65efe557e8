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
 * A column of an exported list, with the function that gives its cell for an album.
 *
 * @param name what the user types for it
 */
public record ListColumn(String name, String heading, Function<Album, CellValue> value) {
    static final String OPTION_PREFIX = "option:";

    public static final ListColumn ARTIST = text("artist", "Artist", Album::artist);
    public static final ListColumn COUNTRY =
            text("country", "Country", album -> album.owner().country());
    public static final ListColumn DATE = text("date", "Date", Album::date);
    public static final ListColumn TITLE = text("title", "Title", Album::title);
    public static final ListColumn LENGTH =
            new ListColumn("length", "Length", album -> CellValue.length(album.seconds()));
    public static final ListColumn FORMAT = text("format", "Format", album -> String.join("/", album.formats()));
    public static final ListColumn OPTIONS = optionsExcept(Set.of());
    public static final ListColumn NOTES = new ListColumn("notes", "Notes", album -> CellValue.texts(album.notes()));
    public static final ListColumn TRACKS = new ListColumn("tracks", "Tracks", album -> unlessZero(album.trackCount()));
    public static final ListColumn SIZE =
            new ListColumn("size", "MB", album -> unlessZero(Wording.megabytes(album.bytes())));
    public static final ListColumn ADDED = new ListColumn(
            "added", "Added", album -> new CellValue.Day(LocalDate.ofInstant(album.added(), ZoneId.systemDefault())));
    public static final ListColumn FOLDER = text("folder", "Folder", Album::key);
    public static final ListColumn SOURCE =
            text("source", "Source", album -> String.join("/", album.options().sources()));

    /** The columns whose name may be typed in capitals. For any other, capitals mean the option of that name. */
    static final List<ListColumn> CASE_BLIND =
            List.of(ARTIST, COUNTRY, DATE, TITLE, LENGTH, FORMAT, OPTIONS, NOTES, TRACKS, SIZE, ADDED, FOLDER);

    /** A column for each fact, in the order of {@link Fact}. */
    static final List<ListColumn> FACTS = Stream.of(Fact.values())
            .map(fact -> text(fact.key(), fact.label(), album -> album.facts().get(fact)))
            .toList();

    /** The facts that a reader cannot recognize without their heading, which are all but venue and city. */
    public static final List<ListColumn> LABELLED_FACTS = Stream.of(Fact.values())
            .filter(fact -> !VenueAndCity.FACTS.contains(fact))
            .map(ListColumn::of)
            .toList();

    public static final List<ListColumn> ALL =
            Stream.of(CASE_BLIND, List.of(SOURCE), FACTS).flatMap(List::stream).toList();

    /** The format, followed by the size where an archive or a video has no length to show. */
    static final ListColumn FORMAT_WITH_SIZE =
            text("format", "Format", album -> FORMAT.cell(album) + " " + Wording.sizeInPlaceOfLength(album));

    public static ListColumn of(Fact fact) {
        return FACTS.get(Arrays.asList(Fact.values()).indexOf(fact));
    }

    /** Returns the title plus the venue or city that it lacks and, if credited, a performer who is not the owner. */
    static ListColumn titleWith(List<Fact> place, boolean credited) {
        return text("title", "Title", album -> {
            String performer = credited ? Wording.performer(album) : "";
            return VenueAndCity.titleWith(album, place) + (performer.isEmpty() ? "" : " (" + performer + ")");
        });
    }

    /** Takes the option's name in capitals. */
    public static ListColumn option(String name) {
        return text(OPTION_PREFIX + name, LineText.oneLine(name), album -> {
            String value = album.options().get(name);
            Boolean truth = (value == null || value.length() == 1) ? null : Options.truth(value);
            return truth == null ? value : truth ? "yes" : "no";
        });
    }

    /** Takes the names of the columns beside it, and leaves out the options that have one of their own. */
    static ListColumn optionsExcept(Set<String> shown) {
        return text("options", "Options", album -> {
            Map<String, String> rest = new LinkedHashMap<>(album.options().values());
            rest.keySet().removeIf(name -> shown.contains(OPTION_PREFIX + name));
            if (shown.contains(ListColumn.SOURCE.name())) {
                rest.entrySet().removeIf(option -> SourceOptions.saysOnlyKind(option.getKey(), option.getValue()));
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

    /** Returns whether a cell is unclear without the heading, as a number or a grade is. */
    public boolean needsHeading() {
        return equals(TRACKS)
                || equals(SIZE)
                || equals(ADDED)
                || LABELLED_FACTS.contains(this)
                || name.startsWith(OPTION_PREFIX);
    }

    private static ListColumn text(String name, String heading, Function<Album, @Nullable String> text) {
        return new ListColumn(name, heading, album -> CellValue.text(text.apply(album)));
    }

    private static CellValue unlessZero(long number) {
        return number == 0 ? CellValue.NONE : new CellValue.Count(number);
    }
}
