package musiclist.catalog;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.album.resolve.MediaFile;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/** The different values that an album's tracks have, each once, and whether all of its audio is lossless. */
public record AudioProperties(
        List<String> formats, List<String> genres, List<Integer> bits, List<Integer> rates, boolean lossless) {

    static AudioProperties of(List<Track> tracks) {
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
        return new AudioProperties(
                List.copyOf(formats),
                List.copyOf(genres),
                List.copyOf(bits),
                List.copyOf(rates),
                lossless && !formats.isEmpty());
    }

    /** For an archive or a video only the format is known. */
    static AudioProperties ofMedia(List<MediaFile> files) {
        return new AudioProperties(
                files.stream().map(MediaFile::format).distinct().toList(), List.of(), List.of(), List.of(), false);
    }

    void write(RecordEncoder out) {
        out.texts(formats)
                .texts(genres)
                .list(bits, RecordEncoder::integer)
                .list(rates, RecordEncoder::integer)
                .flag(lossless);
    }

    static AudioProperties read(RecordDecoder in) {
        return new AudioProperties(
                in.texts(), in.texts(), in.list(RecordDecoder::integer), in.list(RecordDecoder::integer), in.flag());
    }
}
