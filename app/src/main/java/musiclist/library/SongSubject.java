package musiclist.library;

import java.util.List;
import musiclist.api.Options;
import musiclist.query.Field;
import musiclist.query.Phrase;
import musiclist.query.SearchField;
import musiclist.query.Subject;

/** A song as {@code --sort} sees it: its title, its first date and its longest length. */
record SongSubject(Song song) implements Subject {
    static final List<SearchField> FIELDS = List.of(Field.TITLE, Field.TRACK, Field.DATE, Field.DURATION);

    @Override
    public List<String> texts(Field field) {
        return switch (field) {
            case TITLE, TRACK -> List.of(song.title());
            case DATE -> Values.date(song.first());
            default -> List.of();
        };
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return hasTrack(phrase);
    }

    @Override
    public double[] numbers(Field field) {
        return field == Field.DURATION ? Values.seconds(song.longestSeconds()) : Values.UNKNOWN;
    }

    @Override
    public Options options() {
        return Options.NONE;
    }
}
