package musiclist.columns;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import musiclist.api.Album;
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
    public static final Column SIZE = new Column("size", "MB", album -> unlessZero(megabytes(album.bytes())));
    public static final Column ADDED = new Column(
            "added", "Added", album -> new Value.Day(LocalDate.ofInstant(album.added(), ZoneId.systemDefault())));
    public static final Column FOLDER = text("folder", "Folder", Album::key);

    public static final List<Column> ALL =
            List.of(ARTIST, COUNTRY, DATE, TITLE, LENGTH, FORMAT, OPTIONS, NOTES, TRACKS, SIZE, ADDED, FOLDER);

    /** The title where no column names the artist, with the performer if that is not the folder's artist. */
    static final Column CREDITED_TITLE = text("title", "Title", Wording::creditedTitle);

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
        return equals(TRACKS) || equals(SIZE) || equals(ADDED) || name.startsWith(OPTION_PREFIX);
    }

    private static Column text(String name, String heading, Function<Album, @Nullable String> text) {
        return new Column(name, heading, album -> Value.text(text.apply(album)));
    }

    private static Value unlessZero(long number) {
        return number == 0 ? Value.NONE : new Value.Count(number);
    }

    private static long megabytes(long bytes) {
        return bytes == 0 ? 0 : Math.max(1, Math.round(bytes / 1048576.0));
    }
}
