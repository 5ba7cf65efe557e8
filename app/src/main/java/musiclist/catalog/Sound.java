package musiclist.catalog;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.album.resolve.MediaFile;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;

/** The different values that an album's tracks have, each once, and whether all of its audio is lossless. */
public record Sound(
        List<String> formats, List<String> genres, List<Integer> bits, List<Integer> rates, boolean lossless) {

    public static Sound of(List<Track> tracks) {
        Set<String> formats = new LinkedHashSet<>();
        Set<String> genres = new LinkedHashSet<>();
        Set<Integer> bits = new LinkedHashSet<>();
        Set<Integer> rates = new LinkedHashSet<>();
        boolean lossless = true;
        for (Track track : tracks) {
            StreamInfo stream = track.stream();
            if (track.genre() != null) {
                genres.add(track.genre());
            }
            if (stream != null) {
                formats.add(stream.format());
                bits.add(stream.bits());
                rates.add(stream.sampleRate());
                lossless &= stream.lossless();
            }
        }
        bits.remove(0);
        rates.remove(0);
        return new Sound(
                List.copyOf(formats),
                List.copyOf(genres),
                List.copyOf(bits),
                List.copyOf(rates),
                lossless && !formats.isEmpty());
    }

    /** Nothing is known of the sound in an archive or a video. */
    static Sound ofMedia(List<MediaFile> files) {
        return new Sound(
                files.stream().map(MediaFile::format).distinct().toList(), List.of(), List.of(), List.of(), false);
    }

    void write(Encoder out) {
        out.texts(formats)
                .texts(genres)
                .list(bits, Encoder::integer)
                .list(rates, Encoder::integer)
                .flag(lossless);
    }

    static Sound read(Decoder in) {
        return new Sound(in.texts(), in.texts(), in.list(Decoder::integer), in.list(Decoder::integer), in.flag());
    }
}
