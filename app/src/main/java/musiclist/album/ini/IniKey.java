package musiclist.album.ini;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Fact;
import org.jspecify.annotations.Nullable;

/** The keys that ini files may hold. */
public final class IniKey {
    private static final List<IniKey> ALL = new ArrayList<>();

    public static final IniKey LIST_TITLE = add(IniKind.LIST, "title", Shape.SINGLE);
    public static final IniKey LIST_ROOT = add(IniKind.LIST, "root", Shape.LIST);
    public static final IniKey LIST_EXCLUDE = add(IniKind.LIST, "exclude", Shape.LIST);
    public static final IniKey LIST_INCLUDE = add(IniKind.LIST, "include", Shape.LIST);
    public static final IniKey LIST_STRIP = add(IniKind.LIST, "strip", Shape.LIST);
    public static final IniKey LIST_ENCODING = add(IniKind.LIST, "encoding", Shape.SINGLE);
    public static final IniKey LIST_LAYOUT = add(IniKind.LIST, "layout", Shape.SINGLE);
    public static final IniKey LIST_PREFIX = add(IniKind.LIST, "prefix", Shape.NAMED);
    public static final IniKey ARTIST_KEY = add(IniKind.ARTIST, "key", Shape.SINGLE);
    public static final IniKey ARTIST_NAME = add(IniKind.ARTIST, "name", Shape.SINGLE);
    public static final IniKey ARTIST_SORT = add(IniKind.ARTIST, "sort", Shape.SINGLE);
    public static final IniKey ARTIST_COUNTRY = add(IniKind.ARTIST, "country", Shape.SINGLE);
    public static final IniKey ARTIST_NOTES = add(IniKind.ARTIST, "notes", Shape.LIST);
    public static final IniKey ARTIST_SEE_ALSO = add(IniKind.ARTIST, "seeAlso", Shape.LIST);
    public static final IniKey ALBUM_ARTIST = add(IniKind.ALBUM, "artist", Shape.SINGLE);
    public static final IniKey ALBUM_DATE = add(IniKind.ALBUM, "date", Shape.SINGLE);
    public static final IniKey ALBUM_TITLE = add(IniKind.ALBUM, "title", Shape.SINGLE);
    public static final IniKey ALBUM_SECONDS = add(IniKind.ALBUM, "seconds", Shape.SINGLE);
    public static final IniKey ALBUM_DURATION = add(IniKind.ALBUM, "duration", Shape.SINGLE);
    public static final IniKey ALBUM_NOTES = add(IniKind.ALBUM, "notes", Shape.LIST);
    public static final IniKey ALBUM_TRACKS = add(IniKind.ALBUM, "tracks", Shape.LIST);
    public static final IniKey ALBUM_OPTION = add(IniKind.ALBUM, "option", Shape.NAMED);

    private static final Map<Fact, IniKey> FACTS = new EnumMap<>(Fact.class);

    static {
        for (Fact fact : Fact.values()) {
            FACTS.put(fact, add(IniKind.ALBUM, fact.key(), Shape.SINGLE));
        }
    }

    /** Whether a key holds one value, a list ({@code key[]}) or named values ({@code key[NAME]}). */
    enum Shape {
        SINGLE,
        LIST,
        NAMED
    }

    private final IniKind kind;
    private final String dotted;
    private final Shape shape;

    private IniKey(IniKind kind, String word, Shape shape) {
        this.kind = kind;
        this.dotted = kind.prefix() + "." + word;
        this.shape = shape;
    }

    private static IniKey add(IniKind kind, String word, Shape shape) {
        IniKey key = new IniKey(kind, word, shape);
        ALL.add(key);
        return key;
    }

    /** Returns the key of album.ini that gives a fact. */
    public static IniKey of(Fact fact) {
        return requireNonNull(FACTS.get(fact));
    }

    static List<IniKey> all() {
        return Collections.unmodifiableList(ALL);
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
        return ALL.stream().map(IniKey::spelling).toList();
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
        for (IniKey key : ALL) {
            if (key.dotted.equalsIgnoreCase(dotted)) {
                return key;
            }
        }
        return null;
    }
}
