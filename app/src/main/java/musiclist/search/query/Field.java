package musiclist.search.query;

import java.util.List;
import java.util.Locale;
import musiclist.api.Tag;
import musiclist.base.text.Texts;

/** The fields that have a fixed name and are no {@link musiclist.api.Fact}. */
public enum Field implements SearchField {
    ARTIST,
    COUNTRY,
    TITLE,
    DATE,
    TRACK,
    OPTION,
    SOURCE,
    SHNID,
    NOTES,
    INFO,
    GENRE,
    /** Its own values are the names of the tags. */
    TAG,
    FORMAT,
    LOSSLESS,
    BITS,
    RATE,
    SIZE,
    DURATION,
    FINGERPRINT,
    ROOT,
    ONLINE,
    ADDED,
    CHANGED,
    VERIFIED;

    /** What {@link #VERIFIED} takes beside a date. */
    static final List<String> VERIFIED_STATES = List.of("corrupt", "missing", "never", "ok", "retagged", "unchecked");

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> textsOf(Subject subject) {
        return switch (this) {
            case SOURCE -> subject.options().sources();
            case TAG -> subject.tags().stream().map(Tag::name).distinct().toList();
            default -> subject.texts(this);
        };
    }

    @Override
    public double[] numbersOf(Subject subject) {
        if (this != SHNID) {
            return subject.numbers(this);
        }
        String id = subject.options().get(name());
        return id != null && isWholeNumber(id) ? new double[] {Double.parseDouble(id)} : new double[0];
    }

    @Override
    public boolean differsByTrack() {
        return this == ARTIST || this == DURATION || this == SIZE || this == LOSSLESS || this == VERIFIED;
    }

    @Override
    public boolean isNumber() {
        return switch (this) {
            case SHNID, LOSSLESS, BITS, RATE, SIZE, DURATION, ONLINE, ADDED, CHANGED, VERIFIED -> true;
            default -> false;
        };
    }

    static boolean isWholeNumber(String text) {
        return !text.isEmpty() && Texts.digitsEnd(text, 0) == text.length();
    }
}
