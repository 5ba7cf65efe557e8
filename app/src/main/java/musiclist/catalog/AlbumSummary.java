package musiclist.catalog;

import java.util.List;
import java.util.Map;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.MediaFile;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import org.jspecify.annotations.Nullable;

/**
 * An album's values as resolved from its layers, without its tracks.
 *
 * @param artistGuessed whether the artist is only what an etree prefix stands for, or is not known at all
 * @param artistSort the name by which its tags order the artist under whom it is filed
 * @param packed whether it is archives or videos, which ml does not look into
 * @param iniUnreadable whether a line of its ini file, which might have said NFT, could not be read
 * @param problems how many things in it could not be read
 */
public record AlbumSummary(
        String artist,
        boolean artistGuessed,
        @Nullable String artistSort,
        @Nullable String date,
        String title,
        Map<Fact, String> facts,
        @Nullable Double seconds,
        Options options,
        List<String> notes,
        AudioProperties sound,
        long bytes,
        boolean packed,
        int tracks,
        boolean iniUnreadable,
        int problems,
        FilingHints filingHints) {

    public static AlbumSummary of(Layers layers, ResolvedAlbum album) {
        List<Track> tracks = album.tracks();
        long bytes = 0;
        for (Track track : tracks) {
            bytes += track.bytes();
        }
        for (MediaFile file : layers.media()) {
            bytes += file.bytes();
        }
        return new AlbumSummary(
                album.artist().value(),
                album.artist().layer().compareTo(Layer.NAME) < 0,
                album.artistSort(),
                LayeredValue.get(album.date()),
                album.title().value(),
                album.factValues(),
                LayeredValue.get(album.seconds()),
                album.optionValues(),
                album.notes(),
                layers.media().isEmpty() ? AudioProperties.of(tracks) : AudioProperties.ofMedia(layers.media()),
                bytes,
                !layers.media().isEmpty(),
                tracks.size(),
                album.iniUnreadable(),
                album.problems().size(),
                FilingHints.of(layers, album));
    }

    /** Returns whether it has audio files, unlike a tape, an archive or a video. */
    public boolean hasAudio() {
        return bytes > 0 && !packed;
    }

    void write(RecordEncoder out) {
        out.text(artist).flag(artistGuessed).text(artistSort).text(date).text(title);
        SharedEncodings.writeFacts(out, facts);
        out.flag(seconds != null);
        if (seconds != null) {
            out.decimal(seconds);
        }
        out.pairs(options.values()).texts(notes);
        sound.write(out);
        out.number(bytes).flag(packed).number(tracks).flag(iniUnreadable).number(problems);
        SharedEncodings.write(out, filingHints, artist);
    }

    static AlbumSummary read(RecordDecoder in) {
        String artist = in.text();
        return new AlbumSummary(
                artist,
                in.flag(),
                in.optionalText(),
                in.optionalText(),
                in.text(),
                SharedEncodings.readFacts(in),
                in.flag() ? in.decimal() : null,
                new Options(in.pairs()),
                in.texts(),
                AudioProperties.read(in),
                in.number(),
                in.flag(),
                in.integer(),
                in.flag(),
                in.integer(),
                SharedEncodings.readHints(in, artist));
    }
}
