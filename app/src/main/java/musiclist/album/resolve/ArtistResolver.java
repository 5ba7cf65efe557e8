package musiclist.album.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.ArtistName;
import musiclist.api.Artist;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The precedence of an artist's layers: the folder name, then the ini file. */
public final class ArtistResolver {
    private ArtistResolver() {}

    /** Returns the artist, with the see-also entries as typed. */
    public static Artist resolve(String key, Ini ini) {
        ArtistName named = named(key);
        String country = Texts.line(ini.value(IniKey.ARTIST_COUNTRY));
        return new Artist(
                key,
                ini.value(IniKey.ARTIST_KEY),
                requireNonNullElse(Texts.line(ini.value(IniKey.ARTIST_NAME)), named.name()),
                country != null ? country : named.country(),
                ini.values(IniKey.ARTIST_NOTES),
                ini.values(IniKey.ARTIST_SEE_ALSO),
                Texts.line(ini.value(IniKey.ARTIST_SORT)));
    }

    /** Returns an artist who has no folder, and so has the name for a key. */
    public static Artist withoutFolder(String name) {
        return new Artist(name, null, name, null, List.of(), List.of());
    }

    /** Returns one artist for two that are equal. What an ini file says wins, and else the first. */
    static Artist merge(Artist first, Artist second) {
        boolean secondsName = name(first).layer() == Layer.NAME && name(second).layer() == Layer.INI;
        LayeredValue<String> firstCountry = country(first);
        boolean secondsCountry =
                second.country() != null && (firstCountry == null || firstCountry.layer() == Layer.NAME);
        return new Artist(
                first.key(),
                first.altKey() != null ? first.altKey() : second.altKey(),
                secondsName ? second.name() : first.name(),
                secondsCountry ? second.country() : first.country(),
                Stream.concat(first.notes().stream(), second.notes().stream())
                        .distinct()
                        .toList(),
                Stream.concat(first.seeAlso().stream(), second.seeAlso().stream())
                        .distinct()
                        .toList(),
                first.sortName() != null ? first.sortName() : second.sortName());
    }

    /** Returns the country with where it came from. */
    public static @Nullable LayeredValue<String> country(Artist artist) {
        return artist.country() == null ? null : explain(named(artist.key()).country(), artist.country());
    }

    /** Returns the name with where it came from. */
    public static LayeredValue<String> name(Artist artist) {
        return requireNonNull(explain(named(artist.key()).name(), artist.name()));
    }

    private static @Nullable LayeredValue<String> explain(@Nullable String named, @Nullable String resolved) {
        LayeredValue<String> fromName = LayeredValue.over(null, named, Layer.NAME);
        return Objects.equals(named, resolved) ? fromName : LayeredValue.over(fromName, resolved, Layer.INI);
    }

    private static ArtistName named(String key) {
        return ArtistName.parse(FileNames.display(key));
    }
}
