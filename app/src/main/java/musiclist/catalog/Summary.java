package musiclist.catalog;

import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Clues;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.MediaFile;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.Value;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * What an album's layers come to, without its tracks.
 *
 * @param artistGuessed whether the artist is only what an etree prefix stands for, or is not known at all
 * @param artistSort the name by which its tags order the artist under whom it is filed
 * @param packed whether it is archives or videos, which ml does not look into
 * @param iniUnreadable whether a line of its ini file, which might have said NFT, could not be read
 * @param problems how many things in it could not be read
 */
public record Summary(
        String artist,
        boolean artistGuessed,
        @Nullable String artistSort,
        @Nullable String date,
        String title,
        Map<Fact, String> facts,
        @Nullable Double seconds,
        Options options,
        List<String> notes,
        Sound sound,
        long bytes,
        boolean packed,
        int tracks,
        boolean iniUnreadable,
        int problems,
        Clues clues) {

    public static Summary of(Layers layers, ResolvedAlbum album) {
        List<Track> tracks = album.tracks();
        long bytes = 0;
        for (Track track : tracks) {
            bytes += track.bytes();
        }
        for (MediaFile file : layers.media()) {
            bytes += file.bytes();
        }
        return new Summary(
                album.artist().value(),
                album.artist().layer().compareTo(Layer.NAME) < 0,
                album.artistSort(),
                Value.get(album.date()),
                album.title().value(),
                album.factValues(),
                Value.get(album.seconds()),
                album.optionValues(),
                album.notes(),
                layers.media().isEmpty() ? Sound.of(tracks) : Sound.ofMedia(layers.media()),
                bytes,
                !layers.media().isEmpty(),
                tracks.size(),
                album.iniUnreadable(),
                album.problems().size(),
                Clues.of(layers, album));
    }

    /** Returns whether it has audio files, unlike a tape, an archive or a video. */
    public boolean hasAudio() {
        return bytes > 0 && !packed;
    }

    void write(Encoder out) {
        out.text(artist).flag(artistGuessed).text(artistSort).text(date).text(title);
        Parts.writeFacts(out, facts);
        out.flag(seconds != null);
        if (seconds != null) {
            out.decimal(seconds);
        }
        out.pairs(options.values()).texts(notes);
        sound.write(out);
        out.number(bytes).flag(packed).number(tracks).flag(iniUnreadable).number(problems);
        Parts.write(out, clues, artist);
    }

    static Summary read(Decoder in) {
        String artist = in.text();
        return new Summary(
                artist,
                in.flag(),
                in.optionalText(),
                in.optionalText(),
                in.text(),
                Parts.readFacts(in),
                in.flag() ? in.decimal() : null,
                new Options(in.pairs()),
                in.texts(),
                Sound.read(in),
                in.number(),
                in.flag(),
                in.integer(),
                in.flag(),
                in.integer(),
                Parts.readClues(in, artist));
    }
}
