package musiclist.album.resolve;

import java.util.List;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.naming.NameKeys;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.Track;
import musiclist.base.dates.Dates;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What an album's files say about the folders around it. The catalog keeps it, so that a rescan can classify the folders
 * without opening a file.
 *
 * @param artist the artist that its tags, its cue sheet or its info text name
 * @param prefix the etree prefix of its folder or of its first file, in lower case
 */
public record FilingHints(
        @Nullable String artist,
        Contents contents,
        @Nullable String prefix) {
    public static final FilingHints NONE = new FilingHints(null, Contents.UNKNOWN, null);
    private static final int FEWEST_TRACKS = 3;

    /** The order is part of the catalog's format. */
    public enum Contents {
        /** The files are one album, and the folder is not simply named after its artist. */
        ONE_ALBUM,
        SEVERAL_ALBUMS,
        UNKNOWN
    }

    public static FilingHints of(Layers layers, ResolvedAlbum album) {
        InfoText info = ShowInfo.of(layers.infos(), null);
        String artist = Texts.line(info.artist());
        for (LayeredValue<String> value = album.artist(); value != null; value = value.overridden()) {
            if (value.layer() == Layer.TAG || value.layer() == Layer.CUE) {
                artist = value.value();
                break;
            }
        }
        return new FilingHints(artist, contents(layers, album, artist, Dates.hasDay(info.date())), prefixOf(layers));
    }

    static @Nullable String prefixOf(Layers layers) {
        return EtreePrefixes.prefixOf(
                layers.filing().ownName(),
                layers.audio().isEmpty() || layers.isLoose()
                        ? ""
                        : layers.audio().get(0).key());
    }

    private static Contents contents(Layers layers, ResolvedAlbum album, @Nullable String artist, boolean datedInfo) {
        if (AlbumName.isStandard(layers.filing().ownName())) {
            return Contents.ONE_ALBUM;
        }
        List<Track> tracks = album.tracks();
        List<String> titles = AlbumTitles.of(tracks);
        if (titles.size() > 1) {
            return Contents.SEVERAL_ALBUMS;
        }
        String folder = layers.filing().ownName();
        boolean one;
        if (album.artist().layer() == Layer.INI
                && !NameKeys.related(folder, album.artist().value())) {
            one = true;
        } else if (artist == null) {
            one = datedInfo || (tracks.size() >= FEWEST_TRACKS && (titles.size() == 1 || countFromOne(tracks)));
        } else if (NameKeys.related(folder, artist)) {
            one = !NameKeys.same(ArtistName.parse(folder).name(), artist)
                    && (datedInfo || (titles.size() == 1 && NameKeys.related(folder, titles.get(0))));
        } else {
            one = datedInfo || titles.size() == 1;
        }
        return one ? Contents.ONE_ALBUM : Contents.UNKNOWN;
    }

    private static boolean countFromOne(List<Track> tracks) {
        int last = 0;
        for (Track track : tracks) {
            Integer number = track.trackNumber();
            boolean nextDisc = last > 1 && track.disc() != null;
            if (number == null || (number != last + 1 && !(number == 1 && nextDisc))) {
                return false;
            }
            last = number;
        }
        return true;
    }
}
