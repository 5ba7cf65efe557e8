package musiclist.search;

import java.util.List;
import musiclist.api.Artist;
import musiclist.api.Options;
import musiclist.base.text.FileNames;
import musiclist.search.query.Field;
import musiclist.search.query.Phrase;
import musiclist.search.query.Subject;

/** An artist as a query sees it, with the size and length of all its albums together. */
record ArtistSubject(Artist artist, ArtistTotals totals) implements Subject {
    @Override
    public List<String> texts(Field field) {
        return switch (field) {
            case ARTIST -> List.of(artist.name(), FileNames.display(artist.key()));
            case COUNTRY -> SubjectValues.of(artist.country());
            case NOTES -> artist.notes();
            default -> List.of();
        };
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return phrase.isInAny(texts(Field.ARTIST));
    }

    @Override
    public double[] numbers(Field field) {
        ArtistTotals.Total total = totals.of(artist);
        return switch (field) {
            case SIZE -> total.albums() == 0 ? SubjectValues.UNKNOWN : new double[] {(double) total.bytes()};
            case DURATION -> SubjectValues.seconds(total.seconds());
            default -> SubjectValues.UNKNOWN;
        };
    }

    @Override
    public Options options() {
        return Options.NONE;
    }
}
