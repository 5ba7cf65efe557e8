package musiclist.ini;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that ini files may hold. */
public enum IniKey {
    LIST_TITLE(IniKind.LIST, "title", Shape.SINGLE),
    LIST_ROOT(IniKind.LIST, "root", Shape.LIST),
    LIST_EXCLUDE(IniKind.LIST, "exclude", Shape.LIST),
    LIST_STRIP(IniKind.LIST, "strip", Shape.LIST),
    LIST_ENCODING(IniKind.LIST, "encoding", Shape.SINGLE),
    ARTIST_KEY(IniKind.ARTIST, "key", Shape.SINGLE),
    ARTIST_NAME(IniKind.ARTIST, "name", Shape.SINGLE),
    ARTIST_COUNTRY(IniKind.ARTIST, "country", Shape.SINGLE),
    ARTIST_NOTES(IniKind.ARTIST, "notes", Shape.LIST),
    ARTIST_SEE_ALSO(IniKind.ARTIST, "seeAlso", Shape.LIST),
    ALBUM_ARTIST(IniKind.ALBUM, "artist", Shape.SINGLE),
    ALBUM_DATE(IniKind.ALBUM, "date", Shape.SINGLE),
    ALBUM_TITLE(IniKind.ALBUM, "title", Shape.SINGLE),
    ALBUM_SECONDS(IniKind.ALBUM, "seconds", Shape.SINGLE),
    ALBUM_DURATION(IniKind.ALBUM, "duration", Shape.SINGLE),
    ALBUM_NOTES(IniKind.ALBUM, "notes", Shape.LIST),
    ALBUM_TRACKS(IniKind.ALBUM, "tracks", Shape.LIST),
    ALBUM_OPTION(IniKind.ALBUM, "option", Shape.NAMED);

    /** Whether a key holds one value, a list ({@code key[]}) or named values ({@code key[NAME]}). */
    enum Shape {
        SINGLE,
        LIST,
        NAMED
    }

    private final IniKind kind;
    private final String dotted;
    private final Shape shape;

    IniKey(IniKind kind, String word, Shape shape) {
        this.kind = kind;
        this.dotted = kind.prefix() + "." + word;
        this.shape = shape;
    }

    /** Returns the kind of file that holds this key. */
    public IniKind kind() {
        return kind;
    }

    /** Returns the key as far as it can be completed: {@code album.title}, {@code album.notes[]}, {@code album.option[}. */
    public String spelling() {
        return switch (shape) {
            case SINGLE -> dotted;
            case LIST -> dotted + "[]";
            case NAMED -> dotted + "[";
        };
    }

    /** Returns every key's spelling. */
    public static List<String> spellings() {
        return Arrays.stream(values()).map(IniKey::spelling).toList();
    }

    Shape shape() {
        return shape;
    }

    /** Returns the key without brackets. */
    String dotted() {
        return dotted;
    }

    /** Returns the key as it is written in a file. */
    String written(@Nullable String sub) {
        return shape == Shape.NAMED ? spelling() + requireNonNullElse(sub, "NAME") + "]" : spelling();
    }

    static @Nullable IniKey named(String dotted) {
        for (IniKey key : values()) {
            if (key.dotted.equalsIgnoreCase(dotted)) {
                return key;
            }
        }
        return null;
    }
}
