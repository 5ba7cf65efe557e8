package musiclist.search;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.catalog.Verification;
import musiclist.search.query.Field;
import musiclist.search.query.Phrase;
import musiclist.search.query.Segue;
import musiclist.search.query.Subject;

/** A track as a query sees it: its own title, tags and sound, its own artist beside the album's, and all else from its album. */
record TrackSubject(AlbumSubject album, Track track, int index) implements Subject {
    @Override
    public List<String> texts(Field field) {
        StreamInfo stream = track.stream();
        return switch (field) {
            case ARTIST ->
                Stream.concat(Stream.ofNullable(track.artist()), album.texts(field).stream())
                        .toList();
            case TRACK -> List.of(track.title());
            case GENRE ->
                SubjectValues.of(track.genre()).stream()
                        .flatMap(SubjectValues::genres)
                        .toList();
            case FORMAT -> SubjectValues.of(stream == null ? null : stream.format());
            case FINGERPRINT -> SubjectValues.fingerprint(stream);
            case VERIFIED ->
                track.key() == null ? List.of() : status(track.key()).states();
            default -> album.texts(field);
        };
    }

    @Override
    public boolean hasWord(Phrase phrase) {
        return hasTrack(phrase) || phrase.isInAny(SubjectValues.of(track.artist())) || album.hasName(phrase);
    }

    @Override
    public boolean hasSegue(Segue segue) {
        return segue.tracksIn(album.words().foldedTitles()).get(index);
    }

    @Override
    public Map<Fact, String> facts() {
        return album.facts();
    }

    @Override
    public List<Tag> tags() {
        return track.key() == null ? List.of() : album.tagsByFile().getOrDefault(track.key(), List.of());
    }

    @Override
    public double[] numbers(Field field) {
        StreamInfo stream = track.stream();
        return switch (field) {
            case LOSSLESS -> stream == null ? SubjectValues.UNKNOWN : SubjectValues.of(stream.lossless());
            case BITS -> stream == null || stream.bits() == 0 ? SubjectValues.UNKNOWN : new double[] {stream.bits()};
            case RATE ->
                stream == null || stream.sampleRate() == 0 ? SubjectValues.UNKNOWN : new double[] {stream.sampleRate()};
            case SIZE -> new double[] {(double) track.bytes()};
            case DURATION -> SubjectValues.seconds(track.seconds());
            case VERIFIED ->
                track.key() == null
                        ? SubjectValues.UNKNOWN
                        : SubjectValues.time(status(track.key()).time());
            default -> album.numbers(field);
        };
    }

    @Override
    public Options options() {
        return album.options();
    }

    private Verification.Status status(String key) {
        Verification all = album.verification();
        return Verification.of(all == null ? List.of() : all.file(key).stream().toList(), List.of(key))
                .status();
    }
}
