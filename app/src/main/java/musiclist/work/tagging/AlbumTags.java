package musiclist.work.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Turns the catalog's values for an album into tags for its files. */
final class AlbumTags {
    private final ResolvedAlbum album;
    private final boolean loose;
    private final boolean various;
    private final boolean hasAlbumArtist;

    AlbumTags(Layers layers, ResolvedAlbum album) {
        this.album = album;
        loose = layers.isLoose();
        various = album.tracks().stream()
                        .map(Track::artist)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        hasAlbumArtist = layers.audio().stream()
                .flatMap(file -> file.tags().stream())
                .anyMatch(tag -> tag.name().equals("ALBUMARTIST"));
    }

    /** Takes the tracks of one file. An image gets only what is true of all its tracks. */
    List<Tag> of(List<Track> tracks) {
        Track track = tracks.get(0);
        boolean image = tracks.size() > 1;
        boolean artistFromIni = album.artist().layer() == Layer.INI;
        boolean ownArtist = !image && track.artist() != null && (various || !artistFromIni);
        List<Tag> tags = new ArrayList<>();
        add(tags, "ARTIST", ownArtist ? track.artist() : known(album.artist()));
        add(
                tags,
                "ALBUMARTIST",
                artistFromIni && (various || hasAlbumArtist) ? album.artist().value() : null);
        add(tags, "ALBUM", shared(album.title()));
        add(tags, "DATE", shared(album.date()));
        if (!image) {
            add(tags, "DISCNUMBER", track.disc());
            add(tags, "TRACKNUMBER", track.trackNumber());
            add(tags, "TITLE", track.title());
        }
        return tags;
    }

    /** "Unknown Artist" is a placeholder, and is not written. */
    private static @Nullable String known(LayeredValue<String> artist) {
        return artist.layer() == Layer.DEFAULT ? null : artist.value();
    }

    /** Loose tracks share no title and no date, unless an ini file says so. */
    private @Nullable String shared(@Nullable LayeredValue<String> value) {
        return value == null || (loose && value.layer() != Layer.INI) ? null : value.value();
    }

    private static void add(List<Tag> tags, String name, @Nullable Object value) {
        if (value != null && !value.toString().isBlank()) {
            tags.add(new Tag(name, FileNames.display(value.toString()), false));
        }
    }
}
