package musiclist.scan.layout;

import java.util.List;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.GroupNames;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** A folder's name, parsed as an album's, an artist's or both. Each is parsed only when it is first needed. */
final class FolderName {
    final String text;
    private @Nullable AlbumName album;
    private @Nullable ArtistInName split;
    private @Nullable ArtistName artist;
    private @Nullable Boolean generic;

    FolderName(String raw) {
        text = FileNames.display(raw);
    }

    AlbumName asAlbum() {
        if (album == null) {
            album = AlbumName.parse(text, List.of());
            split = ArtistInName.parse(text);
        }
        return album;
    }

    @Nullable
    ArtistInName split() {
        asAlbum();
        return split;
    }

    ArtistName asArtist() {
        if (artist == null) {
            artist = ArtistName.parse(text);
        }
        return artist;
    }

    /** Returns whether it has a date, or artist and title beyond doubt. */
    boolean namesAlbum() {
        return (asAlbum().date() != null && !GroupNames.isPeriod(text)) || splits(ArtistInName.Certainty.CLEAR);
    }

    /** Returns whether it names an album, given that the folder holds audio: "Band - Title", "Old Mill [AUD]". */
    boolean namesAlbumOfAudio() {
        return namesAlbum()
                || splits(ArtistInName.Certainty.LIKELY)
                || asAlbum().describesRecording();
    }

    boolean isGeneric() {
        if (generic == null) {
            generic = GroupNames.isGeneric(asArtist().name());
        }
        return generic;
    }

    private boolean splits(ArtistInName.Certainty certainty) {
        ArtistInName found = split();
        return found != null && found.certainty() == certainty;
    }
}
