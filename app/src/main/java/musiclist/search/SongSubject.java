package musiclist.search;

import java.util.List;
import musiclist.api.Options;
import musiclist.search.query.Field;
import musiclist.search.query.Phrase;
import musiclist.search.query.SearchField;
import musiclist.search.query.Subject;

/** A song as {@code --sort} sees it: its title, its first date and its longest length. */
record SongSubject(Song song) implements Subject {
    static final List<SearchField> FIELDS = List.of(Field.TITLE, Field.TRACK, Field.DATE, Field.DURATION);

    @Override
    public List<String> texts(Field field) {
        return switch (field) {
            case TITLE, TRACK -> List.of(song.title());
            case DATE -> SubjectValues.date(song.first());
            default -> List.of();
        };
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return hasTrack(phrase);
    }

    @Override
    public double[] numbers(Field field) {
        return field == Field.DURATION ? SubjectValues.seconds(song.longestSeconds()) : SubjectValues.UNKNOWN;
    }

    @Override
    public Options options() {
        return Options.NONE;
    }
}
