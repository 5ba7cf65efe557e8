package musiclist.library;

import java.util.List;
import musiclist.api.Artist;
import musiclist.api.Options;
import musiclist.query.Field;
import musiclist.query.Subject;
import musiclist.text.FileNames;

/** An artist, apart from any album, as a query sees it. */
record ArtistSubject(Artist artist) implements Subject {
    @Override
    public List<String> texts(Field field) {
        return switch (field) {
            case ARTIST -> List.of(artist.name(), FileNames.display(artist.key()));
            case COUNTRY -> Values.of(artist.country());
            case NOTES -> artist.notes();
            default -> List.of();
        };
    }

    @Override
    public boolean hasWord(String folded) {
        return contains(Field.ARTIST, folded);
    }

    @Override
    public double[] numbers(Field field) {
        return Values.UNKNOWN;
    }

    @Override
    public Options options() {
        return Options.NONE;
    }
}
