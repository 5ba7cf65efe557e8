package musiclist.album.resolve;

import java.util.Objects;
import musiclist.album.naming.MediaFileName;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * What an album takes from the folders around it: its location and its artist.
 *
 * @param artistName the name of the artist in whose folder it lies; null if it lies in none
 * @param rootName the raw name of the root where that names the artist or the album, else empty
 * @param prefixArtist the artist whom its etree prefix stands for, where it lies in no artist's folder
 * @param reason why the folders were classified this way, for {@code show --why}
 */
public record Filing(
        Location location,
        @Nullable String artistName,
        String rootName,
        @Nullable String prefixArtist,
        String reason) {

    public Filing withArtistName(@Nullable String name) {
        return new Filing(location, name, rootName, prefixArtist, reason);
    }

    /** Returns the raw name of the artist's folder, or null. */
    public @Nullable String artistKey() {
        String folder = location.artistFolder();
        return folder == null ? null : folder.isEmpty() ? rootName : FileNames.lastName(folder);
    }

    /** Returns the name of the album's folder or archive as it is shown, without an extension. */
    public String ownName() {
        String name = location.place().isEmpty() ? rootName : FileNames.lastName(location.place());
        MediaFileName file = location.kind() == Location.Kind.FILE ? MediaFileName.parse(name) : null;
        return FileNames.display(file == null ? name : file.stem());
    }

    /** Returns a hash that is the same in every run, unlike that of a record with an enum. */
    public int stableHash() {
        return Objects.hash(
                location.kind().name(),
                location.artistFolder(),
                location.key(),
                artistName,
                rootName,
                prefixArtist,
                reason);
    }
}
