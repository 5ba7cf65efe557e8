package musiclist.query;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a query can ask about. */
public enum Field {
    ARTIST,
    COUNTRY,
    TITLE,
    DATE,
    TRACK,
    OPTION,
    NOTES,
    GENRE,
    FORMAT,
    LOSSLESS,
    BITS,
    RATE,
    SIZE,
    DURATION,
    ROOT,
    ONLINE,
    ADDED,
    CHANGED,
    VERIFIED;

    /** What {@link #VERIFIED} takes beside a date. */
    static final List<String> VERIFIED_STATES = List.of("corrupt", "missing", "never", "ok", "retagged", "unchecked");

    /** Returns the field of that name, in any case. */
    public static Optional<Field> named(String name) {
        for (Field field : values()) {
            if (field.name().equalsIgnoreCase(name)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns every field's name as it is typed. */
    public static List<String> labels() {
        return Arrays.stream(values()).map(Field::label).toList();
    }

    /** Returns the name as it is typed. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether a track may have a value that is none of its album's. */
    boolean differsByTrack() {
        return this == ARTIST || this == DURATION || this == SIZE || this == LOSSLESS || this == VERIFIED;
    }

    boolean isNumber() {
        return switch (this) {
            case LOSSLESS, BITS, RATE, SIZE, DURATION, ONLINE, ADDED, CHANGED, VERIFIED -> true;
            case ARTIST, COUNTRY, TITLE, DATE, TRACK, OPTION, NOTES, GENRE, FORMAT, ROOT -> false;
        };
    }
}
