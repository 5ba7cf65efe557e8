package musiclist.folder.destination;

import java.util.List;
import java.util.stream.Stream;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import org.jspecify.annotations.Nullable;

/**
 * An artist's folder that an album goes into.
 *
 * @param place its raw path below the root
 * @param name the artist's name as that folder and its ini file give it
 * @param iniChanges what its artist.ini must gain
 */
record ArtistHome(String place, String name, @Nullable String country, List<IniChange> iniChanges) {
    ArtistHome withCountry(@Nullable String other) {
        return other == null
                ? this
                : new ArtistHome(
                        place,
                        name,
                        other,
                        Stream.concat(
                                        iniChanges.stream(),
                                        Stream.of(IniChange.set(IniKey.ARTIST_COUNTRY.spelling() + "=" + other)))
                                .toList());
    }
}
