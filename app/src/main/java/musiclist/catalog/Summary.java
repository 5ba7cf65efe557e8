package musiclist.catalog;

import java.util.List;
import musiclist.api.Options;
import musiclist.api.Track;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.resolve.ResolvedAlbum;
import musiclist.resolve.Value;
import org.jspecify.annotations.Nullable;

/**
 * What an album's layers come to, without its tracks.
 *
 * @param iniUnreadable whether a line of its ini file, which might have said NFT, could not be read
 * @param problems how many things in it could not be read
 */
public record Summary(
        String artist,
        @Nullable String date,
        String title,
        @Nullable Double seconds,
        Options options,
        List<String> notes,
        Sound sound,
        long bytes,
        int tracks,
        boolean iniUnreadable,
        int problems) {

    public static Summary of(ResolvedAlbum album) {
        List<Track> tracks = album.tracks();
        long bytes = 0;
        for (Track track : tracks) {
            bytes += track.bytes();
        }
        return new Summary(
                album.artist().value(),
                Value.get(album.date()),
                album.title().value(),
                Value.get(album.seconds()),
                album.optionValues(),
                album.notes(),
                Sound.of(tracks),
                bytes,
                tracks.size(),
                album.iniUnreadable(),
                album.problems().size());
    }

    void write(Encoder out) {
        out.text(artist).text(date).text(title).flag(seconds != null);
        if (seconds != null) {
            out.decimal(seconds);
        }
        out.pairs(options.values()).texts(notes);
        sound.write(out);
        out.number(bytes).number(tracks).flag(iniUnreadable).number(problems);
    }

    static Summary read(Decoder in) {
        return new Summary(
                in.text(),
                in.optionalText(),
                in.text(),
                in.flag() ? in.decimal() : null,
                new Options(in.pairs()),
                in.texts(),
                Sound.read(in),
                in.number(),
                in.integer(),
                in.flag(),
                in.integer());
    }
}
